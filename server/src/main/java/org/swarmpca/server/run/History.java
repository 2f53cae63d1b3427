package org.swarmpca.server.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's convergence points as JSON, one for each iteration. Immutable, and cheap to extend. */
final class History {
  private final @Nullable History earlier;
  private final String last;
  private final int size;

  private History(@Nullable History earlier, String last) {
    this.earlier = earlier;
    this.last = last;
    size = earlier == null ? 1 : earlier.size + 1;
  }

  static History of(List<String> points) {
    var history = new History(null, points.get(0));
    for (String point : points.subList(1, points.size())) {
      history = history.plus(point);
    }
    return history;
  }

  History plus(String point) {
    return new History(this, point);
  }

  String last() {
    return last;
  }

  int size() {
    return size;
  }

  List<String> toList() {
    var points = new String[size];
    for (History each = this; each != null; each = each.earlier) {
      points[each.size - 1] = each.last;
    }
    return List.of(points);
  }
}
