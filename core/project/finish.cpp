#include "trama/project.h"

namespace trama {

std::shared_ptr<const Mesh> Pipeline::finish(std::shared_ptr<const Mesh> mesh,
                                             const Progress& progress) {
  progress.check();
  return mesh;
}

}  // namespace trama
