package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds ends by place. JTS indexes a plan, on which all the storeys of a building would lie on top
 * of each other, so there is one tree for each metre of height.
 */
final class EndIndex {
  /** More ends than this at one point have lost their placements, and are left out. */
  private static final int MOST_AT_ONE_POINT = 24;

  private final NavigableMap<Long, HPRtree> layers = new TreeMap<>();

  EndIndex(List<End> ends) {
    Map<Vec3, Integer> counts = new HashMap<>(2 * ends.size());
    for (End end : ends) {
      counts.merge(end.position, 1, Integer::sum);
    }
    for (End end : ends) {
      Vec3 at = end.position;
      if (counts.getOrDefault(at, 0) > MOST_AT_ONE_POINT) {
        continue;
      }
      layers
          .computeIfAbsent(layer(at.z()), height -> new HPRtree())
          .insert(new Envelope(at.x(), at.x(), at.y(), at.y()), end);
    }
    layers.values().forEach(HPRtree::build);
  }

  /** The ends within a distance of a point, in no stated order. */
  List<End> near(Vec3 point, double distance) {
    List<End> found = along(point, point, distance);
    found.removeIf(end -> end.position.distance(point) > distance);
    return found;
  }

  /** At least the ends within a distance of a line, in no stated order. */
  List<End> along(Vec3 from, Vec3 to, double distance) {
    if (layers.isEmpty()) {
      return new ArrayList<>(0);
    }
    Envelope plan = new Envelope(from.x(), to.x(), from.y(), to.y());
    plan.expandBy(distance);
    double low = Math.min(from.z(), to.z()) - distance;
    double high = Math.max(from.z(), to.z()) + distance;
    List<End> found = new ArrayList<>();
    for (HPRtree tree : layers.subMap(layer(low), true, layer(high), true).values()) {
      tree.query(
          plan,
          item -> {
            End end = (End) item;
            if (end.position.z() >= low && end.position.z() <= high) {
              found.add(end);
            }
          });
    }
    return found;
  }

  /** At least the ends within a distance of a pipe's axis, in no stated order. */
  Collection<End> beside(Shape.Tube tube, double distance) {
    List<Vec3> axis = tube.axis();
    Collection<End> found = axis.size() == 2 ? new ArrayList<>() : new LinkedHashSet<>();
    for (int i = 1; i < axis.size(); i++) {
      found.addAll(along(axis.get(i - 1), axis.get(i), distance));
    }
    return found;
  }

  private static long layer(double height) {
    return (long) Math.floor(height);
  }
}
