#pragma once

#include "edit/layouts.h"
#include "model/backdrop.h"
#include "model/comparison.h"
#include "model/grid_picture.h"
#include "model/runner.h"
#include "model/view.h"

namespace trama::ui {

/// Something to tell the user, with what they can do about it.
struct Notice {
  enum class Kind { success, information, warning, error };
  struct Offer {
    QString label{};
    std::function<void()> accept{};
  };

  Kind kind = Kind::information;
  QString text{};
  std::vector<Offer> offers{};
};

/// What a panel or a tool asks of the window, which owns the dialogs.
enum class Request {
  open,
  new_drawing,
  reading_options,
  underlay,
  bed,
  save_spline,
  save_arc_length,
  export_curve,
  export_grid
};

/// All that the panels and the canvas show and act on. They meet only here.
class Workspace : public QObject {
  Q_OBJECT

 public:
  Workspace();

  [[nodiscard]] Document& document() { return document_; }
  [[nodiscard]] const Document& document() const { return document_; }
  [[nodiscard]] const Project& project() const { return document_.project(); }
  [[nodiscard]] Runner& runner() { return runner_; }
  [[nodiscard]] const Runner& runner() const { return runner_; }
  [[nodiscard]] Comparison& comparison() { return comparison_; }
  [[nodiscard]] const Comparison& comparison() const { return comparison_; }
  [[nodiscard]] Backdrop& backdrop() { return backdrop_; }
  [[nodiscard]] const Backdrop& backdrop() const { return backdrop_; }
  [[nodiscard]] const View& view() const { return view_; }

  /// Whether the project asks for one block, and so has a TFI grid, laws and an optimiser.
  [[nodiscard]] bool is_one_block() const { return chosen_layout(project()) == Layout::single; }
  /// The project's layout. An automatic one is what it last came to, if that is known.
  [[nodiscard]] Layout layout() const;
  /// Whether the outline's four corners and sides are those of the grid, or may yet be.
  [[nodiscard]] bool has_sides() const;
  /// Whether `page` has anything to offer for this project.
  [[nodiscard]] bool offers(Page page) const;
  /// Changes the layout and makes its grid. Options that were set aside for it come back.
  void choose_layout(Layout layout);

  void change_view(const std::function<void(View&)>& change);
  /// Has everything show its values again.
  void announce() { announcement_.start(0); }
  /// Turns to `page` and computes what it shows.
  void go_to(Page page);

  /// Shows the TFI grid or the optimised one, computing whatever it needs.
  void make_grid(Stage stage);
  void go_to_worst_cell();

  /// The grid on show, or null.
  [[nodiscard]] const std::shared_ptr<const GridPicture>& picture() const { return picture_; }
  [[nodiscard]] bool picture_out_of_date() const { return picture_out_of_date_; }
  /// The project whose finished grid is the one on show or on its way.
  [[nodiscard]] Project shown_project() const;
  /// The grid's options, with the size that a count of cells last came to.
  [[nodiscard]] GridOptions sized_grid_options() const;
  [[nodiscard]] edit::SideExtent side_extent(std::size_t side) const;
  [[nodiscard]] std::optional<Arc> selected_arc() const;
  /// Whether the user can set the weight of `arc`.
  [[nodiscard]] bool weighable(const std::optional<Arc>& arc) const;
  /// Where on the canvas the cause of `message` lies.
  [[nodiscard]] std::optional<Point> point_of(const Message& message) const;
  /// The places of the error at hand, or of the crossings in a drawing.
  [[nodiscard]] std::vector<Point> faults() const;
  /// The warnings that belong to one panel.
  [[nodiscard]] Warnings warnings(Page page) const;
  /// The vertices that look like those of a pier or a step, and are rounded.
  [[nodiscard]] const std::vector<std::size_t>& right_angles() const { return right_angles_; }
  /// What a view of everything shows: the region, or the body rather than its far field.
  [[nodiscard]] edit::Box subject() const;

  /// Whether nothing is being computed or waits to be shown.
  [[nodiscard]] bool settled();

 signals:
  /// Sent once for any number of changes, when the event loop is next idle.
  void changed();
  void noticed(const trama::ui::Notice& notice);
  void requested(trama::ui::Request request);
  /// Asks for the outline's file to be read another way, as a step of the history called `name`.
  void reading_changed(const QString& name, const trama::ReadOptions& options);
  /// Asks the canvas to show the subject again, since that is another one now.
  void subject_changed();
  /// Asks the canvas to bring a part of the plane into view.
  void pointed_at(const trama::edit::Box& box);
  /// Asks it only to pan, if a point is out of view.
  void selected(trama::Point point);

 private:
  void start_afresh();
  void keep_view_valid();
  void keep_selection_valid();
  void catch_up();
  void choose_picture();
  void show_picture(GridPicture::Kind kind, const std::shared_ptr<const Mesh>& mesh);
  void show_picture(GridPicture::Kind kind, const std::shared_ptr<const Grid>& grid);
  [[nodiscard]] std::shared_ptr<const Grid> sketch() const;

  Document document_;
  Runner runner_{document_};
  Comparison comparison_;
  Backdrop backdrop_;
  View view_;
  std::vector<Project> set_aside_;  // The last project of each kind of layout.
  Layout automatic_layout_ = Layout::automatic;
  std::shared_ptr<const Spline> searched_;  // For right angles.
  std::vector<std::size_t> right_angles_;
  std::tuple<Frame, ReadOptions, bool> viewed_;  // When any of it changes, so has the subject.
  std::shared_ptr<const GridPicture> picture_;
  bool picture_out_of_date_ = false;
  GridSize last_size_;
  std::optional<GridOptions> sketched_;
  QTimer announcement_;
};

}  // namespace trama::ui
