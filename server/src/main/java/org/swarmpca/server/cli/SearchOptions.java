package org.swarmpca.server.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags that set a search. The numeric ones come from {@link Parameters}. */
final class SearchOptions {
  private static final Settings DEFAULTS = Settings.of(1);
  private static final List<Parameter> NUMBERS =
      Stream.concat(Parameters.LIVE.stream(), Stream.of(Parameters.RESTARTS)).toList();

  @Option(
      names = {"-q", "--components"},
      required = true,
      paramLabel = "N",
      description = "The number of components.")
  private int components;

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Scaling scaling = DEFAULTS.scaling();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same result (default: ${DEFAULT-VALUE}).")
  private long seed = DEFAULTS.seed();

  static void addNumbers(CommandSpec command) {
    for (Parameter parameter : NUMBERS) {
      command.addOption(
          OptionSpec.builder(flag(parameter))
              .type(Double.class)
              .paramLabel(parameter.kind() == Parameter.Kind.INTEGER ? "N" : "X")
              .description(
                  parameter.help() + " Default: " + Parameter.plain(parameter.usual()) + ".")
              .build());
    }
  }

  private static String flag(Parameter parameter) {
    return "--" + parameter.key().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  Settings settings(CommandSpec command) {
    Settings settings = Settings.of(components).withScaling(scaling).withSeed(seed);
    for (Parameter parameter : NUMBERS) {
      Double value = command.findOption(flag(parameter)).getValue();
      if (value != null) {
        settings = settings.with(parameter.key(), value);
      }
    }
    return settings;
  }
}
