package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Text;

class CsvTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() {
        DataTable table = new DataTable(
                Stream.of("=name", "kW").map(Text::of).toList(),
                List.of(List.of("-2+3", -1.5), List.of("a,\"b\"", Double.NaN)));
        assertThat(Csv.COMMA.text(table)).isEqualTo("'=name,kW\r\n'-2+3,-1.5\r\n\"a,\"\"b\"\"\",\r\n");
    }

    @Test
    void accentsGetTheMarkThatExcelNeeds() {
        assertThat(Csv.COMMA.bytes(new DataTable(Stream.of("é").map(Text::of).toList(), List.of())))
                .startsWith(0xEF, 0xBB, 0xBF, 0xC3, 0xA9);
        assertThat(Csv.COMMA.bytes(new DataTable(Stream.of("e").map(Text::of).toList(), List.of())))
                .startsWith('e');
    }
}
