#include <algorithm>
#include <map>
#include <utility>

#include "base/edge_tree.h"
#include "base/segment.h"
#include "contour/repairs.h"
#include "contour/wedge.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// A vertex moves no more than this share of its shorter edge.
constexpr double hair_share_of_edge = 0.05;
/// The most edges that are compared with one vertex, so that a star with a million rays from one
/// point ends soon.
constexpr std::size_t most_contacts_of_a_vertex = 32;

/// What a vertex sees of the edges on which it lies.
struct Contact {
  bool shore_on_left = false;
  bool shore_on_right = false;
  bool along = false;     ///< One of its own edges runs back along the other shore.
  bool doubled = false;   ///< One runs the same way along it, which no slit does.
  bool reported = false;  ///< By the vertex that it lies on, or by an earlier repair.

  [[nodiscard]] bool sees_shore() const { return shore_on_left || shore_on_right; }
};

using Contacts = std::map<std::size_t, Contact>;

/// Returns whether `vertex` lies on `edge`.
bool note_contact(const Draft& draft, std::size_t vertex, std::size_t edge, Contacts& contacts) {
  const Point point = draft[vertex];
  const std::size_t edge_end = draft.next(edge);
  if (distance_to_segment(point, draft[edge], draft[edge_end]) > draft.contact) {
    return false;
  }
  Contact& contact = contacts[vertex];
  const Point back = draft[draft.previous(vertex)] - point;
  const Point ahead = draft[draft.next(vertex)] - point;
  for (const std::size_t end : {edge, edge_end}) {
    const Point ray = draft[end] - point;
    const auto runs_along = [&](Point own) {
      return dot(own, ray) > 0 &&
             std::abs(cross(own, ray)) <= 2 * draft.contact * std::max(norm(own), norm(ray));
    };
    if (norm(ray) <= draft.contact) {
      contact.reported |= end < vertex;
    } else if (runs_along(back) || runs_along(ahead)) {
      contact.along |= runs_along(end == edge ? ahead : back);
      contact.doubled |= runs_along(end == edge ? back : ahead);
    } else {
      (leaves_to_the_left(back, ahead, ray) ? contact.shore_on_left : contact.shore_on_right) =
          true;
    }
  }
  contact.reported |= draft.vertices[vertex].mended;
  return true;
}

Contacts find_contacts(const Draft& draft) {
  Contacts contacts;
  std::size_t count = 0;
  const auto note = [&](std::size_t own, std::size_t other) {
    count += note_contact(draft, own, other, contacts) ? 1 : 0;
    // The far end is the start of the next edge, unless that one is `other`'s neighbour.
    if (draft.next(draft.next(own)) == other) {
      count += note_contact(draft, draft.next(own), other, contacts) ? 1 : 0;
    }
  };
  const Ring ring = draft.ring();
  EdgeTree(ring).near_pairs(draft.contact, [&](std::size_t first, std::size_t second) {
    note(first, second);
    note(second, first);
    return count < most_contacts_of_a_vertex * draft.size();
  });
  return contacts;
}

/// Where two shores run along each other, only the ends can see on which side the other lies.
void share_what_the_ends_see(const Draft& draft, Contacts& contacts) {
  const auto learn = [&](Contact& contact, std::size_t neighbour) {
    if (const auto found = contacts.find(neighbour);
        found != contacts.end() && !contact.sees_shore()) {
      contact.shore_on_left = found->second.shore_on_left;
      contact.shore_on_right = found->second.shore_on_right;
      contact.reported = true;
    }
  };
  for (auto& [vertex, contact] : contacts) {
    learn(contact, draft.previous(vertex));
  }
  std::for_each(contacts.rbegin(), contacts.rend(),
                [&](auto& entry) { learn(entry.second, draft.next(entry.first)); });
}

/// A hair along the line that halves the angle on the left of `vertex`.
Point hair_to_the_left(const Draft& draft, std::size_t vertex, double hair_share) {
  const Point in = draft[vertex] - draft[draft.previous(vertex)];
  const Point out = draft[draft.next(vertex)] - draft[vertex];
  const Point unit_in = in / norm(in);
  const Point unit_out = out / norm(out);
  const Point halving = dot(in, out) > 0 ? turned_left(unit_in + unit_out)
                                         : (cross(in, out) > 0 ? 1 : -1) * (unit_out - unit_in);
  const double hair =
      std::min(hair_share * draft.diameter, hair_share_of_edge * std::min(norm(in), norm(out)));
  // Unequal hairs part two stretches that run the same way.
  const double stretch = 1 + static_cast<double>(vertex) / static_cast<double>(draft.size());
  return stretch * std::max(hair, 4 * draft.contact) / norm(halving) * halving;
}

}  // namespace

std::optional<DraftVertex> open_touches(Draft& draft, RepairLog& log, double hair_share) {
  Contacts contacts = find_contacts(draft);
  if (contacts.empty()) {
    return std::nullopt;
  }
  share_what_the_ends_see(draft, contacts);
  std::vector<DraftVertex> opened = draft.vertices;
  for (const auto& [index, contact] : contacts) {
    DraftVertex& vertex = opened[index];
    const bool to_the_right = contact.shore_on_left && !contact.shore_on_right;
    const bool crosses = contact.shore_on_left && contact.shore_on_right;
    vertex.on_slit = contact.along && !contact.doubled && !contact.shore_on_left && !vertex.mended;
    if (!vertex.on_slit && !crosses && !contact.reported) {
      log.add(Repair::touch, vertex.point);
    }
    vertex.mended = !vertex.on_slit;
    const Point hair = hair_to_the_left(draft, index, hair_share);
    // A shore that is crossed at this vertex may run straight along the hair.
    vertex.point += crosses ? hair + turned_left(hair) / 3 : to_the_right ? -hair : hair;
  }
  return std::exchange(draft.vertices, std::move(opened))[contacts.begin()->first];
}

void close_slits(Draft& draft, RepairLog& log) {
  const auto first = std::ranges::find(draft.vertices, true, &DraftVertex::on_slit);
  if (first == draft.vertices.end()) {
    return;
  }
  Draft closed = draft;
  for (DraftVertex& vertex : closed.vertices) {
    vertex.mended = false;
    if (vertex.on_slit) {
      vertex.point = point_at(draft.given, vertex.place);
    }
  }
  // Where another repair has moved one side of a slit, the other side has nothing to close on.
  Draft reopened = closed;
  RepairLog unread;
  open_touches(reopened, unread, probing_hair_share);
  if (std::ranges::none_of(reopened.vertices, &DraftVertex::mended) &&
      find_crossings(reopened.ring(), 1).empty() && find_crossings(closed.ring(), 1).empty()) {
    draft.vertices = std::move(closed.vertices);
  } else {
    log.add(Repair::touch, point_at(draft.given, first->place));
  }
}

Point as_given(const Draft& draft, const Crossing& crossing) {
  for (const std::size_t edge : {crossing.first, crossing.second}) {
    for (const std::size_t end : {edge, draft.next(edge)}) {
      const Point given = point_at(draft.given, draft.vertices[end].place);
      // Two shores that moved a hair each cross within a few hairs, unless they are nearly
      // parallel.
      if (distance(given, crossing.point) < 16 * distance(given, draft[end])) {
        return given;
      }
    }
  }
  return crossing.point;
}

}  // namespace trama
