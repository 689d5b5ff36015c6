package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.result.Metric;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.study.ScheduleFigure;

/** Scripts rely on every name that a release has offered. Lines are added to the list, and never taken out. */
class ReleasedNamesTest {
    private static Stream<String> optionsOf(String command) {
        return Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
                .matcher(Run.of(command, "--help").out())
                .results()
                .map(found -> "option " + command + " " + found.group(1));
    }

    @Test
    void areAllStillThere() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/formats/released-names.txt"));
        Stream<String> commands = released.stream()
                .filter(line -> line.startsWith("option "))
                .map(line -> line.split(" ", -1)[1])
                .distinct();
        List<String> offered = Stream.of(
                        commands.flatMap(ReleasedNamesTest::optionsOf),
                        Inputs.ALL.stream().map(input -> "input " + input.key()),
                        Metric.ALL.stream().map(figure -> "result " + figure.key()),
                        Arrays.stream(BusinessFigure.values()).map(figure -> "business " + figure.key()),
                        Arrays.stream(ScheduleFigure.values()).map(figure -> "schedule " + figure.key()),
                        Arrays.stream(YearFigure.values()).map(figure -> "year " + figure.key()))
                .flatMap(names -> names)
                .toList();
        assertThat(released).isNotEmpty().isSubsetOf(offered);
    }
}
