package org.swarmpca.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;

/** The user's overrides of the reader's guesses, already checked. Null leaves a matter open. */
public record ReadSpec(
    @Nullable String name,
    @Nullable String sheet,
    @Nullable String separator,
    @Nullable String encoding,
    @Nullable String rowLabels,
    MissingPolicy missing,
    List<String> columns,
    List<String> exclude,
    List<String> include,
    List<String> missingValues,
    @Nullable Boolean decimalComma,
    @Nullable Integer skipRows,
    @Nullable Integer headerRows,
    @Nullable Integer footerRows,
    @Nullable Boolean matrix,
    OptionalLong observations,
    List<List<String>> answerOrders,
    Map<String, String> labels,
    int mostVariables) {
  public static final ReadSpec DEFAULTS =
      new ReadSpec(
          null,
          null,
          null,
          null,
          null,
          MissingPolicy.LISTWISE,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          null,
          null,
          null,
          null,
          null,
          OptionalLong.empty(),
          List.of(),
          Map.of(),
          Reading.MAX_VARIABLES);

  public ReadSpec withSheet(String sheet) {
    return copy(sheet, rowLabels, missingValues, decimalComma, headerRows);
  }

  public ReadSpec withRowLabels(String rowLabels) {
    return copy(sheet, rowLabels, missingValues, decimalComma, headerRows);
  }

  public ReadSpec withMissingValues(List<String> missingValues) {
    return copy(sheet, rowLabels, missingValues, decimalComma, headerRows);
  }

  public ReadSpec withDecimalComma(boolean decimalComma) {
    return copy(sheet, rowLabels, missingValues, decimalComma, headerRows);
  }

  public ReadSpec withHeaderRows(int headerRows) {
    return copy(sheet, rowLabels, missingValues, decimalComma, headerRows);
  }

  private ReadSpec copy(
      @Nullable String sheet,
      @Nullable String rowLabels,
      List<String> missingValues,
      @Nullable Boolean decimalComma,
      @Nullable Integer headerRows) {
    return new ReadSpec(
        name,
        sheet,
        separator,
        encoding,
        rowLabels,
        missing,
        columns,
        exclude,
        include,
        missingValues,
        decimalComma,
        skipRows,
        headerRows,
        footerRows,
        matrix,
        observations,
        answerOrders,
        labels,
        mostVariables);
  }

  /** The options that differ from the defaults, under their names in JSON. */
  public Map<String, Object> given() {
    Map<String, Object> given = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Object> put =
        (key, value) -> {
          if (value != null && !List.of().equals(value)) {
            given.put(key, value);
          }
        };
    put.accept("sheet", sheet);
    put.accept("separator", separator);
    put.accept("encoding", encoding);
    put.accept("decimal", decimalComma == null ? null : decimalComma ? "comma" : "point");
    put.accept("skipRows", skipRows);
    put.accept("headerRows", headerRows);
    put.accept("footerRows", footerRows);
    put.accept("matrix", matrix);
    observations.ifPresent(count -> given.put("observations", count));
    put.accept("columns", columns);
    put.accept("include", include);
    put.accept("exclude", exclude);
    put.accept("rowLabels", rowLabels);
    put.accept("missing", missing == MissingPolicy.LISTWISE ? null : missing.toString());
    put.accept("missingValues", missingValues);
    put.accept("answerOrder", answerOrders);
    return given;
  }
}
