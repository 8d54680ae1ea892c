#include "io/common/matio_file.h"

#include <utility>

namespace trama {
namespace {

thread_local bool matio_error_seen = false;

void note_matio_message(int level, char* /*text*/) {
  matio_error_seen |= level == MATIO_LOG_LEVEL_ERROR || level == MATIO_LOG_LEVEL_CRITICAL;
}

}  // namespace

const SharedLibrary& matio_library() {
  static const SharedLibrary library = [] {
    SharedLibrary loaded(TRAMA_MATIO_SONAME, "matio");
    TRAMA_FUNCTION(loaded, Mat_LogInitFunc)("trama", note_matio_message);
    return loaded;
  }();
  return library;
}

bool matio_complained() { return std::exchange(matio_error_seen, false); }

MatFile owned(mat_t* file) { return {file, TRAMA_MATIO(Mat_Close)}; }
MatVariable owned(matvar_t* variable) { return {variable, TRAMA_MATIO(Mat_VarFree)}; }

}  // namespace trama
