package org.swarmpca.internal.notice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * English with named placeholders, as in {@code "Dropped {rows}."}, and their arguments. Immutable.
 */
public final class Phrase implements Argument {
  /** The words before a placeholder, its name and its argument. */
  private record Slot(String before, String name, Argument argument) {}

  private final List<Slot> slots;
  private final String end;

  private Phrase(List<Slot> slots, String end) {
    this.slots = slots;
    this.end = end;
  }

  /**
   * Fills the placeholders in order.
   *
   * @param template the program's own words, never a user's
   * @param arguments each an {@link Argument}, a number, or more of the program's words
   */
  public static Phrase of(String template, Object... arguments) {
    List<Slot> slots = new ArrayList<>();
    int at = 0;
    for (Object argument : arguments) {
      int open = template.indexOf('{', at);
      if (open < 0) {
        throw new IllegalStateException("Too many arguments for: " + template);
      }
      int close = template.indexOf('}', open);
      slots.add(
          new Slot(
              template.substring(at, open),
              template.substring(open + 1, close),
              argument instanceof Argument given ? given : Arguments.plain(argument)));
      at = close + 1;
    }
    if (template.indexOf('{', at) >= 0) {
      throw new IllegalStateException("Too few arguments for: " + template);
    }
    return new Phrase(slots, template.substring(at));
  }

  /** This phrase and then another, with the arguments of both. */
  Phrase then(Phrase next) {
    if (next.slots.isEmpty()) {
      return new Phrase(slots, end + next.end);
    }
    List<Slot> both = new ArrayList<>(slots);
    both.addAll(next.slots);
    Slot first = next.slots.get(0);
    both.set(slots.size(), new Slot(end + first.before(), first.name(), first.argument()));
    return new Phrase(both, next.end);
  }

  /** All that comes before the first argument with a cell in it, less a colon that led to it. */
  Phrase beforeCells() {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).argument().quotesCells()) {
        String lead = slots.get(i).before().stripTrailing();
        return new Phrase(
            slots.subList(0, i), lead.endsWith(":") ? lead.substring(0, lead.length() - 1) : lead);
      }
    }
    return this;
  }

  @Override
  public String text(OptionWording wording) {
    var text = new StringBuilder();
    for (Slot slot : slots) {
      text.append(slot.before()).append(slot.argument().text(wording));
    }
    return text.append(end).toString();
  }

  /** The arguments' values by name. */
  @Override
  public Map<String, Object> value() {
    Map<String, Object> values = new LinkedHashMap<>();
    slots.forEach(slot -> values.put(slot.name(), slot.argument().value()));
    return values;
  }

  @Override
  public boolean quotesCells() {
    return slots.stream().anyMatch(slot -> slot.argument().quotesCells());
  }
}
