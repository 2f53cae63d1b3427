package org.swarmpca.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;

/** Finds the typed methods by reflection, so that a new setting cannot go without its pair. */
class SettingsTest {
  static List<Parameter> parameters() {
    return Parameters.ALL;
  }

  @ParameterizedTest
  @MethodSource("parameters")
  void theTypedPairAgreesWithTheKey(Parameter parameter) throws ReflectiveOperationException {
    String key = parameter.key();
    var getter = Settings.class.getMethod(key);
    var setter =
        Settings.class.getMethod(
            "with" + Character.toUpperCase(key.charAt(0)) + key.substring(1),
            getter.getReturnType());
    for (Method method : Method.values()) {
      Settings defaults = Settings.of(3).withMethod(method);
      assertThat(getter.invoke(defaults)).isEqualTo(typed(parameter, defaults.get(key)));
      for (double value : new double[] {parameter.min(), parameter.max()}) {
        Settings byKey = defaults.with(key, value);
        var byType = (Settings) setter.invoke(defaults, typed(parameter, value));
        assertThat(getter.invoke(byKey)).isEqualTo(typed(parameter, value));
        for (Parameter any : Parameters.ALL) {
          assertThat(byType.get(any.key())).as(any.key()).isEqualTo(byKey.get(any.key()));
        }
      }
    }
  }

  @Test
  void aTypedValueOutOfRangeIsRefusedByName() {
    assertThatThrownBy(() -> Settings.of(3).withParticles(0))
        .isInstanceOf(BadInputException.class)
        .hasMessage("particles must be a whole number from 1 to 2000, not 0.");
  }

  private static Object typed(Parameter parameter, double value) {
    return switch (parameter.kind()) {
      case BOOLEAN -> Boolean.valueOf(value != 0);
      case INTEGER -> Integer.valueOf((int) value);
      case NUMBER -> Double.valueOf(value);
    };
  }
}
