package org.coralcensus.figures.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "12.3456, 0.4, 12.3 ± 0.4",
    "12.3456, 0.14, 12.35 ± 0.14",
    "2119.6, 43, 2120 ± 40",
    "-0.5, 0.031, −0.50 ± 0.03",
    "0.04, 0.6, 0.04 ± 0.6",
    "12.3456, NaN, 12.3"
  })
  void aValueEndsWhereItsErrorDoes(double value, double error, String printed) {
    assertThat(Digits.withError(value, error)).isEqualTo(printed);
  }

  @Test
  void anIntervalSetsTheDigitsOfAllThree() {
    assertThat(Digits.withInterval(0.94321, 0.8712, 1.0234)).isEqualTo("0.94 (0.87 to 1.02)");
  }
}
