package org.kisiwa.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.dhatim.fastexcel.reader.CellAddress;
import org.kisiwa.Fixtures;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Language;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A workbook as another program sees it: read from its XML, with none of the code that wrote it. */
final class Book {
    private static final Pattern NAMED = Pattern.compile("'?([^'!]+)'?!\\$([A-Z]+)\\$(\\d+)(:.*)?");

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, Document> sheets = new LinkedHashMap<>();
    /** By addresses such as "Inputs!B7". */
    private final Map<String, Element> cells = new LinkedHashMap<>();

    private final Map<String, String> names = new HashMap<>();
    private final List<String> strings;

    Book(byte[] file) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        strings = all(parse("xl/sharedStrings.xml"), "si").stream()
                .map(Element::getTextContent)
                .toList();
        Document book = parse("xl/workbook.xml");
        all(book, "definedName").stream()
                .filter(name -> !name.hasAttribute("localSheetId"))
                .forEach(name -> names.put(name.getAttribute("name"), name.getTextContent()));
        for (Element sheet : all(book, "sheet")) {
            String part = "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml";
            sheets.put(part, parse(part));
            all(sheets.get(part), "c")
                    .forEach(cell -> cells.put(sheet.getAttribute("name") + "!" + cell.getAttribute("r"), cell));
        }
    }

    static Book of(String title, Scenario scenario) {
        return of(title, scenario, Language.ENGLISH);
    }

    static Book of(String title, Scenario scenario, Language language) {
        return new Book(FinanceWorkbook.bytes(title, scenario, BusinessCase.of(Fixtures.analyse(scenario)), language));
    }

    private Document parse(String part) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(parts.get(part)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(part, e);
        }
    }

    private static List<Element> all(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static Optional<Node> child(Element cell, String tag) {
        return Optional.ofNullable(cell.getElementsByTagName(tag).item(0));
    }

    String definition(String name) {
        return Objects.requireNonNull(names.get(name), name);
    }

    private String address(String name, int columnsOn) {
        Matcher place = NAMED.matcher(definition(name));
        assertThat(place.matches()).as(name).isTrue();
        int column = place.group(2).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1 + columnsOn;
        return place.group(1) + "!" + new CellAddress(Integer.parseInt(place.group(3)) - 1, column);
    }

    /** A number, or a text that is empty for a blank cell. */
    Object at(String address) {
        Element cell = cells.get(address);
        String value =
                cell == null ? "" : child(cell, "v").map(Node::getTextContent).orElse("");
        if (value.isEmpty()) {
            return value;
        }
        return switch (cell.getAttribute("t")) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "str", "e" -> value;
            default -> Double.valueOf(value);
        };
    }

    Object get(String name) {
        return get(name, 0);
    }

    Object get(String name, int year) {
        return at(address(name, year));
    }

    boolean isFormula(String name) {
        return child(cells.get(address(name, 0)), "f").isPresent();
    }

    Map<String, String> formulas() {
        Map<String, String> formulas = new LinkedHashMap<>();
        cells.forEach((address, cell) ->
                child(cell, "f").ifPresent(formula -> formulas.put(address, formula.getTextContent())));
        return formulas;
    }

    List<String> errors() {
        return cells.keySet().stream()
                .filter(address -> cells.get(address).getAttribute("t").equals("e"))
                .toList();
    }

    List<String> texts() {
        return strings;
    }

    /** Enters a number into a cell that holds no formula. NaN clears the cell. */
    void enter(String name, double value) {
        assertThat(isFormula(name)).as(name).isFalse();
        Element cell = cells.get(address(name, 0));
        child(cell, "v").ifPresent(cell::removeChild);
        if (!Double.isNaN(value)) {
            cell.appendChild(cell.getOwnerDocument().createElement("v")).setTextContent(Double.toString(value));
        }
    }

    /** Saves it with no stored results, so that whatever opens it must work out every one. */
    void saveUncalculated(Path file) throws IOException, TransformerException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(
                        sheets.containsKey(part.getKey()) ? uncalculated(sheets.get(part.getKey())) : part.getValue());
            }
        }
    }

    private static byte[] uncalculated(Document sheet) throws TransformerException {
        Document copy = (Document) sheet.cloneNode(true);
        for (Element formula : all(copy, "f")) {
            Element cell = (Element) formula.getParentNode();
            child(cell, "v").ifPresent(cell::removeChild);
            cell.removeAttribute("t");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance().newTransformer().transform(new DOMSource(copy), new StreamResult(out));
        return out.toByteArray();
    }
}
