package org.swarmpca.internal.notice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of argument. Text from a file must enter a notice as a name or a cell. */
public final class Arguments {
  private record Text(String shown, Object value, boolean quotesCells) implements Argument {
    @Override
    public String text(OptionWording wording) {
      return shown;
    }
  }

  private record Items(List<Argument> items, boolean shortened) implements Argument {
    @Override
    public String text(OptionWording wording) {
      List<String> texts = new ArrayList<>();
      for (Argument item : items) {
        texts.add(item.text(wording));
      }
      return shortened ? MessageText.list(texts) : String.join(", ", texts);
    }

    @Override
    public Object value() {
      return items.stream().map(Argument::value).toList();
    }

    @Override
    public boolean quotesCells() {
      return items.stream().anyMatch(Argument::quotesCells);
    }
  }

  private record Reference(
      ReadOption option, @Nullable String choice, String beforeFlag, String beforeControl)
      implements Argument {
    @Override
    public String text(OptionWording wording) {
      return (wording.namesFlags() ? beforeFlag : beforeControl) + wording.refer(option, choice);
    }

    @Override
    public Object value() {
      return choice == null
          ? Map.of("option", option.toString())
          : Map.of("option", option.toString(), "value", choice);
    }
  }

  private record Advice(String typed, String onPage) implements Argument {
    @Override
    public String text(OptionWording wording) {
      return wording.namesFlags() ? typed : onPage;
    }

    @Override
    public Object value() {
      return typed;
    }
  }

  private Arguments() {}

  /** A number, or words of the program's own. */
  static Argument plain(Object value) {
    return new Text(value.toString(), value, false);
  }

  /** A number with its noun, as in "1,200 rows". */
  public static Argument count(long count, String noun) {
    return new Text(MessageText.count(count, noun), count, false);
  }

  /** The name of a column or a sheet, quoted. */
  public static Argument name(String name) {
    return new Text(MessageText.quote(name), name, false);
  }

  public static Argument names(List<String> names) {
    return list(names.stream().map(Arguments::name).toList());
  }

  /** A cell's text, quoted and shortened. */
  public static Argument cell(String text) {
    return new Text(MessageText.quote(text), MessageText.shorten(text), true);
  }

  /** A cell's number. */
  public static Argument cell(double number) {
    return new Text(MessageText.number(number), number, true);
  }

  /** A finished message, which may quote anything. */
  static Argument unchecked(String message) {
    return new Text(message, message, true);
  }

  /** The first few items, and how many more there are. */
  public static Argument list(List<? extends Argument> items) {
    return new Items(List.copyOf(items), true);
  }

  /** Every item, however many. */
  public static Argument fullList(List<? extends Argument> items) {
    return new Items(List.copyOf(items), false);
  }

  /** Advice that takes a command line, and what to tell someone who has only the page. */
  public static Argument advice(String typed, String onPage) {
    return new Advice(typed, onPage);
  }

  /** An option, to be named in brackets after the advice to use it. */
  public static Argument option(ReadOption option) {
    return new Reference(option, null, "", "");
  }

  /** The same with the value to give it. */
  public static Argument option(ReadOption option, String value) {
    return new Reference(option, value, "", "");
  }

  /** An option within a sentence, where a flag and a control need different words before them. */
  public static Argument optionAfter(
      String beforeFlag, String beforeControl, ReadOption option, @Nullable String value) {
    return new Reference(option, value, beforeFlag, beforeControl);
  }
}
