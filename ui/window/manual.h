#pragma once

#include <QTextBrowser>

namespace trama::ui {

/// The pages of docs/, in a window of their own.
class Manual : public QTextBrowser {
  Q_OBJECT

 public:
  /// Opens the window's own page, in the user's language, at the heading that starts with
  /// `heading`. False if the manual is not installed.
  static bool show_section(QWidget* parent, const QString& heading = {});

  QVariant loadResource(int type, const QUrl& name) override;

 protected:
  void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  explicit Manual(QWidget* parent);

  void scroll_to(const std::function<bool(const QString&)>& is_heading);
};

}  // namespace trama::ui
