package org.swarmpca.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.swarmpca.DisjointPca;
import org.swarmpca.Result;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.report.Report;
import org.swarmpca.server.report.ResultJson;
import org.swarmpca.server.report.ResultTable;
import org.swarmpca.table.Dataset;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fit", description = "Split a file's variables into disjoint components.")
final class FitCommand implements Callable<Integer> {
  private final InputStream in;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The data, or - for standard input.")
  private String file;

  @Mixin private SearchOptions search;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Method method = Settings.of(1).method();

  @Mixin private DataOptions reading;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  private FitCommand(InputStream in) {
    this.in = in;
  }

  static CommandLine create(InputStream in) {
    var line = new CommandLine(new FitCommand(in));
    SearchOptions.addNumbers(line.getCommandSpec());
    return line;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = search.settings(spec).withMethod(method);
    Dataset data = reading.read(file, in, spec.commandLine().getErr());
    Result result = DisjointPca.fit(data.moments(), settings);
    var report =
        new Report(
            data, result.settings(), result.solution(), result.pcaFit(), result.searchTime());
    spec.commandLine()
        .getOut()
        .print(json ? ResultJson.write(report) + "\n" : ResultTable.write(report));
    return 0;
  }
}
