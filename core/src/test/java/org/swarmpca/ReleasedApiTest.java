package org.swarmpca;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program written against any release still compiles and links. Each jar under {@code released}
 * holds the public classes of one release, and is never regenerated.
 */
class ReleasedApiTest {
  /** What japicmp reports although no program that keeps out of {@code internal} can tell. */
  private static final List<String> ACCEPTED =
      List.of(
          // It was internal.Reading.Holder, which gave Dataset no public or protected member.
          "org.swarmpca.table.Dataset: SUPERCLASS_REMOVED");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> jars = Files.list(Path.of("src/test/resources/released"))) {
      return jars.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nothingReleasedIsBroken(Path release) {
    assertThat(breaks(release, jarOf("org"))).isSubsetOf(ACCEPTED);
  }

  @Test
  void theCheckNoticesAMissingClass() throws IOException {
    assertThat(breaks(releases().get(0), jarOf("org/swarmpca/model")))
        .contains("org.swarmpca.DisjointPca: CLASS_REMOVED");
  }

  private Path jarOf(String packageFolder) {
    Path jar = folder.resolve("now.jar");
    String[] arguments = {"cf", jar.toString(), "-C", "target/classes", packageFolder};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }

  private static List<String> breaks(Path release, Path now) {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    return new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(release.toFile(), "released"),
                new JApiCmpArchive(now.toFile(), "now"))
            .stream()
            .filter(type -> !type.getFullyQualifiedName().contains(".internal."))
            .flatMap(ReleasedApiTest::breaks)
            .toList();
  }

  private static Stream<String> breaks(JApiClass type) {
    String name = type.getFullyQualifiedName();
    return Stream.of(
            breaks(name, type),
            breaks(name, type.getSuperclass()),
            type.getInterfaces().stream().flatMap(each -> breaks(name, each)),
            released(type.getConstructors()).flatMap(each -> breaks(name + ".<init>", each)),
            released(type.getMethods()).flatMap(each -> breaks(name + "." + each.getName(), each)),
            released(type.getFields()).flatMap(each -> breaks(name + "." + each.getName(), each)))
        .flatMap(stream -> stream);
  }

  /** Leaves out the members that no program outside the package could use. */
  private static <T extends JApiHasAccessModifier> Stream<T> released(List<T> members) {
    return members.stream()
        .filter(
            member ->
                member
                    .getAccessModifier()
                    .getOldModifier()
                    .map(access -> access.getLevel() >= AccessModifier.PROTECTED.getLevel())
                    .orElse(true));
  }

  private static Stream<String> breaks(String name, JApiCompatibility member) {
    return member.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> name + ": " + change.getType());
  }
}
