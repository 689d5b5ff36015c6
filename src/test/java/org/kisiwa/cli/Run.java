package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** One command line, run in this process. */
record Run(int code, String out, String err) {
    /** Splits text arguments at spaces; paths are passed whole. */
    static Run of(Object... arguments) {
        String[] args = Arrays.stream(arguments)
                .flatMap(each ->
                        each instanceof String text ? Arrays.stream(text.split(" ")) : Stream.of(each.toString()))
                .filter(each -> !each.isEmpty())
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = KisiwaCommand.run(
                args,
                new PrintWriter(out),
                new PrintWriter(err),
                (project, language) -> Optional.of("no window in tests"));
        return new Run(code, withUnixLineEnds(out), withUnixLineEnds(err));
    }

    private static String withUnixLineEnds(StringWriter text) {
        return text.toString().replace(System.lineSeparator(), "\n");
    }

    JsonNode json() throws IOException {
        return new JsonMapper().readTree(out);
    }

    /** Exit 2, nothing on standard output, and one line that holds each phrase. */
    void assertRefused(String... phrases) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).contains(phrases);
    }
}
