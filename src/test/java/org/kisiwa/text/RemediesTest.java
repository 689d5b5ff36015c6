package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The report's reader has no Kisiwa, so no message that can reach the PDF tells them what to do in it. */
class RemediesTest {
    /** Source files whose messages go only to the window and the commands. */
    private static final Pattern NOT_REPORTED = Pattern.compile(
            "(.*[/\\\\])?((ui|cli|download|importing|project|io|dayahead|sizing|workbook)[/\\\\].*|(Report|DayPlan|Villages|BatteryPrice\\w*)\\.java)");

    private static final Pattern REFUSAL = Pattern.compile("InputException\\.of|Message\\.error");

    @Test
    void noMessageThatCanBeReportedHoldsARemedy() throws IOException {
        Map<String, String> reported = new TreeMap<>();
        List<Text> blanks = Collections.nCopies(9, Text.of("X"));
        List<Text> ones = Collections.nCopies(9, Amount.of(1));
        Set<String> ids = ids();
        for (SourceStrings.Literal literal : SourceStrings.all()) {
            String id = literal.text();
            if (ids.contains(id)
                    && !id.endsWith(".help")
                    && !NOT_REPORTED.matcher(literal.file()).matches()
                    && !REFUSAL.matcher(literal.call()).matches()) {
                reported.put(id, Wording.REPORT.fill(id, blanks) + ". " + Wording.REPORT.fill(id, ones));
            }
        }
        assertThat(reported)
                .containsKeys("advice.unmet", "battery.worn", "business.advice.default", "years.simulateAll");
        assertThat(reported.entrySet())
                .filteredOn(
                        each -> Remedies.INSTRUCTION.matcher(each.getValue()).find())
                .isEmpty();
    }

    private static Set<String> ids() throws IOException {
        Properties all = new Properties();
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/kisiwa/text"))) {
            for (Path file : files.filter(each -> !each.getFileName().toString().contains("_"))
                    .toList()) {
                all.load(new StringReader(Files.readString(file)));
            }
        }
        return all.stringPropertyNames();
    }

    @Test
    void theUserKeepsTheRemedyAndTheOutsiderGetsTheFact() {
        Message onBound = Message.warning("advice.onBound", "Battery", 200, "Largest battery");
        assertThat(Wording.LABELS.of(onBound))
                .containsPattern(Remedies.INSTRUCTION)
                .isEqualTo(Wording.KEYS.of(onBound))
                .isEqualTo(Wording.REPORT.of(onBound) + " Raise Largest battery.");
    }

    @Test
    void aMessageThatIsAllRemedyLeavesNothingBehind() {
        Message fact = Message.warning("generator.minimumLoad");
        assertThat(Wording.REPORT.of(fact.followedBy(Message.of("generator.trySmaller"))))
                .isEqualTo(Wording.LABELS.of(fact));
    }
}
