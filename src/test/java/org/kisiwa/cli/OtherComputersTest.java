package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on how Java was started, and so needs a process of its own. */
class OtherComputersTest {
    @TempDir
    Path folder;

    private ProcessBuilder kisiwa(String javaOptions, String arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(
                (javaOptions + " org.kisiwa.Kisiwa " + arguments).strip().split(" ")));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    private static String outputOf(ProcessBuilder builder) throws Exception {
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void aReportNeedsNoDisplayWhateverDisplayNames() throws Exception {
        ProcessBuilder report = kisiwa("", "report src/test/resources/sites/tamale.kisiwa --sections site --out");
        report.command().add(folder.toString());
        report.environment().put("DISPLAY", "none");

        assertThat(outputOf(report)).contains("report.pdf");
    }

    @Test
    void englishTextHasLatinDigitsUnderAnArabicLocale() throws Exception {
        String output = outputOf(
                kisiwa(
                        "-Duser.language=ar -Duser.country=EG",
                        "simulate src/test/resources/sites/tamale.kisiwa --set generator.ratedKw=0 --set pv.count=282 --set battery.capacityKwh=138"));

        assertThat(output).contains("8.2% in year 15").doesNotContainPattern("[\\u0660-\\u0669]");
    }

    @Test
    void aConsoleGetsItsCodePageAndAPipeGetsUtf8WhateverTheSystemUses() throws Exception {
        Process console = kisiwa("-Dsun.stdout.encoding=cp850", "inputs pv").start();

        assertThat(new String(console.getInputStream().readAllBytes(), Charset.forName("cp850")))
                .contains("°C")
                .doesNotContain("┬");
        assertThat(outputOf(kisiwa("-Dfile.encoding=Cp1252", "inputs pv"))).contains("°C");
    }

    @Test
    void aLongJobSaysHowLongItWillTakeEvenIntoAPipe() throws Exception {
        Process sweep = kisiwa(
                        "",
                        "sweep src/test/resources/sites/tamale.kisiwa --set finance.simulateEveryYear=true --vary pv.capitalPerKw=500:1500:2500")
                .start();
        try {
            assertThat(sweep.inputReader().readLine()).matches("This will take about .* (minutes|hours) more.*");
        } finally {
            sweep.destroy();
        }
    }
}
