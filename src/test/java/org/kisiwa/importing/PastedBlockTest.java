package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.importing.table.PastedBlock;
import org.kisiwa.text.Numbers;

class PastedBlockTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "5\t6,5\t7\t8\n20\t21\t22\t23\n",
                "5\t20\r\n6,5\t21\r\n7\t22\r\n8\t23",
                "Month\tGHI\tT\nJan\t5\t20\nFeb\t6,5\t21\nMar\t7\t22\nApr\t8\t23",
                "1;5;20\n2;6,5;21\n3;7;22\n4;8;23",
                "GHI 5 6,5 7 8\nT 20 21 22 23"
            })
    void rowsAndColumnsLandTheSameWay(String text) {
        assertThat(PastedBlock.read(text, 2, 4))
                .containsExactly(List.of("5", "6,5", "7", "8"), List.of("20", "21", "22", "23"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3,612;0,9|3.612", "3,612;0.9|3612", "3.612;0,9|3612", "3.612;0.9|3.612"})
    void oneClearCellSettlesTheOthers(String text, double first) {
        assertThat(Numbers.parse(PastedBlock.read(text, 1, 2).get(0).get(0))).isEqualTo(first);
    }

    @Test
    void aBlockWithATotalIsRefused() {
        assertThatThrownBy(() -> PastedBlock.read("5\t6\t7\t18", 1, 3)).hasMessageContaining("without totals");
    }
}
