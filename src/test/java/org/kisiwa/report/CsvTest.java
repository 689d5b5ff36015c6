package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kisiwa.text.DataTable;

class CsvTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() {
        DataTable table =
                new DataTable(List.of("=name", "kW"), List.of(List.of("-2+3", -1.5), List.of("a,\"b\"", Double.NaN)));
        assertThat(Csv.COMMA.text(table)).isEqualTo("'=name,kW\r\n'-2+3,-1.5\r\n\"a,\"\"b\"\"\",\r\n");
    }

    @Test
    void accentsGetTheMarkThatExcelNeeds() {
        assertThat(Csv.COMMA.bytes(new DataTable(List.of("é"), List.of()))).startsWith(0xEF, 0xBB, 0xBF, 0xC3, 0xA9);
        assertThat(Csv.COMMA.bytes(new DataTable(List.of("e"), List.of()))).startsWith('e');
    }
}
