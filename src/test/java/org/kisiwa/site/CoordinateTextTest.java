package org.kisiwa.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.data.Coordinates;
import org.kisiwa.text.InputException;

class CoordinateTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        -3.39, 37.72                  | -3.39     | 37.72
        -3.39,37.72                   | -3.39     | 37.72
        (−3.39 37.72)                 | -3.39     | 37.72
        -3.39°, +37.72°               | -3.39     | 37.72
        -3,39; 37,72                  | -3.39     | 37.72
        -3,39, 37,72                  | -3.39     | 37.72
        -3,39 37,72                   | -3.39     | 37.72
        9, -1                         | 9         | -1
        3.39°S, 37.72°E               | -3.39     | 37.72
        3.39s37.72e                   | -3.39     | 37.72
        3°23′S 37°43′E                | -3.383333 | 37.716667
        3°23'24.0"S 37°43'12.0"E      | -3.39     | 37.72
        3º 23’ 24” S, 37º 43’ 12'' E  | -3.39     | 37.72
        S 3° 23.4' E 37° 43.2'        | -3.39     | 37.72
        S3°23,4' E37°43,2'            | -3.39     | 37.72
        3 23 24 S 37 43 12 E          | -3.39     | 37.72
        0°51′W 9°24′N                 | 9.4       | -0.85
        -0°30', -0°51'                | -0.5      | -0.85
        """)
    void readsWhatMapsGive(String text, double latitude, double longitude) {
        assertThat(CoordinateText.parse(text)).isEqualTo(new Coordinates(latitude, longitude));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                 | is not a latitude and a longitude
        Nairobi            | is not a latitude and a longitude
        -3.39              | is not a latitude and a longitude
        3°23′S             | is not a latitude and a longitude
        -3.39 S, 37.72 E   | is not a latitude and a longitude
        3.39 S, 37.72      | is not a latitude and a longitude
        3.39 S, 37.72 N    | is not a latitude and a longitude
        3°63′S 37°43′E     | is not a latitude and a longitude
        3.5°23′S 37°43′E   | is not a latitude and a longitude
        -3.39, 37.72, 900  | is not a latitude and a longitude
        3 23 37 43         | is not a latitude and a longitude
        3,37               | could be one number or two
        3 23               | could be one number or two
        -3,39,37,72        | could be one number or two
        117.5, -3.39       | latitude first
        3.39, 237.72       | A longitude is from -180 to 180
        """)
    void refusesTheRest(String text, String reason) {
        assertThatThrownBy(() -> CoordinateText.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void oneNumberWithADecimalCommaIsNoPair() {
        assertThat(List.of("-3,39", "117,512", "3.39", "")).noneMatch(CoordinateText::isPair);
    }
}
