#include "base/geos.h"

#include <string>

#include "trama/error.h"

namespace trama::geos {
namespace {

struct Session {
  Session() {
    GEOSContext_setErrorMessageHandler_r(
        handle, [](const char* text, void* kept) { *static_cast<std::string*>(kept) = text; },
        &failure);
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() { GEOS_finish_r(handle); }

  GEOSContextHandle_t handle = GEOS_init_r();
  std::string failure;
};

Session& session() {
  thread_local Session own;
  return own;
}

GEOSCoordSequence* sequence(std::span<const Point> points) {
  return GEOSCoordSeq_copyFromBuffer_r(context(), &points.front().x,
                                       static_cast<unsigned>(points.size()), 0, 0);
}

Geometry closed_ring(Ring ring) {
  if (ring.front() != ring.back() || ring.size() == 3) {
    ring.push_back(ring.front());
  }
  return owned(GEOSGeom_createLinearRing_r(context(), sequence(ring)));
}

/// For a function of GEOS that takes them over.
std::vector<GEOSGeometry*> released(std::vector<Geometry>& geometries) {
  std::vector<GEOSGeometry*> bare;
  bare.reserve(geometries.size());
  for (Geometry& geometry : geometries) {
    bare.push_back(geometry.release());
  }
  return bare;
}

}  // namespace

GEOSContextHandle_t context() { return session().handle; }

Geometry owned(GEOSGeometry* geometry) {
  if (geometry == nullptr) {
    throw Error(message("the polygons cannot be worked on; GEOS says: %1", session().failure));
  }
  return Geometry(geometry);
}

Geometry line(std::span<const Point> points) {
  return owned(GEOSGeom_createLineString_r(context(), sequence(points)));
}

Geometry polygon(const Ring& shore, std::span<const Ring> islands) {
  Geometry shell = closed_ring(shore);
  std::vector<Geometry> holes;
  for (const Ring& island : islands) {
    holes.push_back(closed_ring(island));
  }
  return owned(GEOSGeom_createPolygon_r(context(), shell.release(), released(holes).data(),
                                        static_cast<unsigned>(islands.size())));
}

Geometry collection(int type, std::vector<Geometry> parts) {
  return owned(GEOSGeom_createCollection_r(context(), type, released(parts).data(),
                                           static_cast<unsigned>(parts.size())));
}

std::vector<const GEOSGeometry*> parts(const GEOSGeometry* geometry) {
  std::vector<const GEOSGeometry*> found(
      static_cast<std::size_t>(GEOSGetNumGeometries_r(context(), geometry)));
  for (std::size_t k = 0; k < found.size(); ++k) {
    found[k] = GEOSGetGeometryN_r(context(), geometry, static_cast<int>(k));
  }
  return found;
}

std::vector<Point> points(const GEOSGeometry* line) {
  std::vector<Point> found(static_cast<std::size_t>(GEOSGeomGetNumPoints_r(context(), line)));
  if (!found.empty()) {
    GEOSCoordSeq_copyToBuffer_r(context(), GEOSGeom_getCoordSeq_r(context(), line), &found[0].x, 0,
                                0);
  }
  return found;
}

}  // namespace trama::geos
