package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;

class CompilerRulesTest {
  /** HotSpot's own parser is the judge. Rules that it refused would slow runs without a word. */
  @Test
  void javaAcceptsTheRules() throws JMException {
    try {
      assertThat(CompilerRules.apply()).contains("3 compiler directives added");
    } finally {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesClear",
              null,
              null);
    }
  }
}
