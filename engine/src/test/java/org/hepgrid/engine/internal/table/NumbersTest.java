package org.hepgrid.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.hepgrid.notice.internal.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0.0,0",
    "120.0,120",
    "0.30000000000000004,0.3",
    "255516.43210987654,255516.432109877",
    "-1e-7,-0.0000001",
    "1.5e-12,1.5E-12",
    "1e14,100000000000000",
    "2.5e20,2.5E+20",
    "NaN,''",
    "-Infinity,-Inf"
  })
  void writesFifteenDigits(double number, String text) {
    assertThat(Decimals.format(number)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1.2.3",
        "1e",
        "e5",
        "1d",
        "1f",
        "0x10",
        "1 2",
        "Infinity",
        "2²",
        "1e+"
      })
  void takesNoWordForANumber(String text) {
    assertThat(Numbers.parse(text)).isNaN();
  }

  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100_000; trial++) {
      BigDecimal exact =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(30) - 3);
      String text = random.nextInt(5) == 0 ? exact.toString() : exact.toPlainString();
      assertThat(Numbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }
}
