#pragma once

#include <QStringList>

#include "widgets/theme.h"

namespace trama::ui {

/// What the window remembers between runs, apart from its layout.
namespace preferences {

/// `en`, `es`, or empty for the system's.
[[nodiscard]] QString language();
void set_language(const QString& code);
[[nodiscard]] Appearance appearance();
void set_appearance(Appearance appearance);
/// Installs the translations and the palette that the two above name.
void apply();

/// The latest first.
[[nodiscard]] QStringList recent_files();
void add_recent_file(const QString& path);
void clear_recent_files();

/// Where the user last opened or wrote a file, and so where dialogs start.
[[nodiscard]] QString folder();
void set_folder_of(const QString& path);

}  // namespace preferences
}  // namespace trama::ui
