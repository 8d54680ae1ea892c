#include "window/manual.h"

#include <QAbstractTextDocumentLayout>
#include <QCoreApplication>
#include <QDir>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace trama::ui {
namespace {

constexpr QSize manual_size{900, 660};
constexpr int widest_picture = 820;

// Where it is installed, and where a build folder links to it: beside the program or a little
// above.
QString manual_folder() {
  for (const char* up : {"/", "/../", "/../../"}) {
    const QDir folder(QCoreApplication::applicationDirPath() + up + "share/doc/trama/docs");
    if (folder.exists("window.md")) {
      return folder.absolutePath();
    }
  }
  return {};
}

QString anchor_of(const QString& heading) {
  static const QRegularExpression punctuation(R"([^\w\- ])",
                                              QRegularExpression::UseUnicodePropertiesOption);
  return heading.toLower().remove(punctuation).replace(' ', '-');
}

// Qt sets Markdown with no room between its parts.
void loosen(QTextDocument& page, const QColor& rule) {
  QTextCursor whole(&page);
  whole.beginEditBlock();
  for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
    if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
      format.setTopMargin(18);
      format.setBottomMargin(6);
      QTextCursor(block).setBlockFormat(format);
    }
  }
  for (QTextFrame* frame : page.rootFrame()->childFrames()) {
    if (auto* table = qobject_cast<QTextTable*>(frame)) {
      QTextTableFormat format = table->format();
      format.setCellPadding(4);
      format.setCellSpacing(0);
      format.setBorder(1);
      format.setBorderCollapse(true);
      format.setBorderBrush(rule);
      table->setFormat(format);
    }
  }
  whole.endEditBlock();
}

}  // namespace

Manual::Manual(QWidget* parent) : QTextBrowser(parent) {
  setObjectName("manual");
  setWindowFlag(Qt::Window);
  setAttribute(Qt::WA_DeleteOnClose);
  setOpenExternalLinks(true);
  document()->setDocumentMargin(24);
  resize(manual_size);
}

bool Manual::show_section(QWidget* parent, const QString& heading) {
  const QString folder = manual_folder();
  if (folder.isEmpty()) {
    return false;
  }
  auto* manual = parent->findChild<Manual*>();
  manual = manual != nullptr ? manual : new Manual(parent);
  manual->setWindowTitle(tr("Trama's Manual"));
  //: The file name of the window's page in this language.
  manual->setSource(QUrl::fromLocalFile(folder + "/" + tr("window.md")));
  manual->show();
  manual->raise();
  manual->activateWindow();
  manual->scroll_to([&](const QString& text) { return text.startsWith(heading); });
  return true;
}

QVariant Manual::loadResource(int type, const QUrl& name) {
  QVariant found = QTextBrowser::loadResource(type, name);
  if (type != QTextDocument::ImageResource) {
    return found;
  }
  const QImage picture = QImage::fromData(found.toByteArray());
  return picture.width() > widest_picture
             ? picture.scaledToWidth(widest_picture, Qt::SmoothTransformation)
             : picture;
}

void Manual::doSetSource(const QUrl& name, QTextDocument::ResourceType type) {
  QTextBrowser::doSetSource(name, type);
  loosen(*document(), palette().mid().color());
  if (name.hasFragment()) {
    scroll_to([&](const QString& text) { return anchor_of(text) == name.fragment(); });
  }
}

void Manual::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    close();
  } else if (event->key() == Qt::Key_Backspace) {
    backward();
  } else {
    QTextBrowser::keyPressEvent(event);
  }
}

void Manual::scroll_to(const std::function<bool(const QString&)>& is_heading) {
  for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
    if (block.blockFormat().headingLevel() > 0 && is_heading(block.text())) {
      const QAbstractTextDocumentLayout* layout = document()->documentLayout();
      std::ignore = layout->documentSize();  // Lays out all of it, which gives the bar its range.
      verticalScrollBar()->setValue(qRound(layout->blockBoundingRect(block).top()) - 12);
      return;
    }
  }
}

}  // namespace trama::ui
