#pragma once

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
  [[nodiscard]] const View& view() const { return view_; }

  void change_view(const std::function<void(View&)>& change);
  /// Has everything show its values again.
  void announce() { announcement_.start(0); }
  /// Turns to `page` and computes what it shows.
  void go_to(Page page);
  /// Computes what the page shows, or says that there is no need.
  void generate();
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
  /// Those of the grid on show, of the stages before it, and of the file.
  [[nodiscard]] Warnings warnings() const;

  /// Whether nothing is being computed or waits to be shown.
  [[nodiscard]] bool settled();

 signals:
  /// Sent once for any number of changes, when the event loop is next idle.
  void changed();
  void noticed(const trama::ui::Notice& notice);
  /// Asks the canvas to bring a part of the plane into view.
  void pointed_at(const trama::edit::Box& box);
  /// Asks it only to pan, if a point is out of view.
  void selected(trama::Point point);

 private:
  void start_afresh();
  void keep_view_valid();
  void choose_picture();
  [[nodiscard]] std::shared_ptr<const Grid> sketch() const;

  Document document_;
  Runner runner_{document_};
  Comparison comparison_;
  View view_;
  std::shared_ptr<const GridPicture> picture_;
  bool picture_out_of_date_ = false;
  GridSize last_size_;
  std::optional<GridOptions> sketched_;
  QTimer announcement_;
};

}  // namespace trama::ui
