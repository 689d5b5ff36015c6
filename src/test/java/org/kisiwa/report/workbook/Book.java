package org.kisiwa.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.dhatim.fastexcel.reader.CellAddress;
import org.kisiwa.Fixtures;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.scenario.Scenario;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A workbook as another program sees it: read from its XML, with none of the code that wrote it. */
final class Book {
    private static final Pattern NAMED = Pattern.compile("'?([^'!]+)'?!\\$([A-Z]+)\\$(\\d+)(:.*)?");

    private static final XMLInputFactory XML = XMLInputFactory.newDefaultFactory();

    /** A tree of the XML would take ten times the room, and a test holds dozens of workbooks. */
    private record Content(String type, String value, Optional<String> formula) {}

    private final byte[] file;
    /** The name of the sheet in each part. */
    private final Map<String, String> sheets = new HashMap<>();
    /** By addresses such as "Inputs!B7". */
    private final Map<String, Content> cells = new LinkedHashMap<>();

    private final Map<String, String> names = new HashMap<>();
    private final List<String> strings;

    Book(byte[] file) {
        this.file = file;
        Map<String, byte[]> parts = parts();
        strings = all(parse(parts.get("xl/sharedStrings.xml")), "si").stream()
                .map(Element::getTextContent)
                .toList();
        Document book = parse(parts.get("xl/workbook.xml"));
        all(book, "definedName").stream()
                .filter(name -> !name.hasAttribute("localSheetId"))
                .forEach(name -> names.put(name.getAttribute("name"), name.getTextContent()));
        for (Element sheet : all(book, "sheet")) {
            String part = "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml";
            sheets.put(part, sheet.getAttribute("name"));
            readCells(sheet.getAttribute("name"), parts.get(part));
        }
    }

    static Book of(String title, Scenario scenario) {
        return new Book(FinanceWorkbook.bytes(title, scenario, BusinessCase.of(Fixtures.analyse(scenario))));
    }

    private Map<String, byte[]> parts() {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }

    private static Document parse(byte[] part) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(part));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    private void readCells(String sheet, byte[] part) {
        try {
            XMLStreamReader xml = XML.createXMLStreamReader(new ByteArrayInputStream(part));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("c")) {
                    cells.put(sheet + "!" + xml.getAttributeValue(null, "r"), content(xml));
                }
            }
        } catch (XMLStreamException e) {
            throw new AssertionError(sheet, e);
        }
    }

    private static Content content(XMLStreamReader xml) throws XMLStreamException {
        String type =
                Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "").intern();
        Map<String, String> children = new HashMap<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            children.put(xml.getLocalName(), xml.getElementText());
        }
        return new Content(type, children.getOrDefault("v", ""), Optional.ofNullable(children.get("f")));
    }

    private static List<Element> all(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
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
        Content cell = cells.get(address);
        if (cell == null || cell.value().isEmpty()) {
            return "";
        }
        return switch (cell.type()) {
            case "s" -> strings.get(Integer.parseInt(cell.value()));
            case "str", "e" -> cell.value();
            default -> Double.valueOf(cell.value());
        };
    }

    boolean isFormula(String name) {
        return cells.get(address(name, 0)).formula().isPresent();
    }

    Map<String, String> formulas() {
        Map<String, String> formulas = new LinkedHashMap<>();
        cells.forEach((address, cell) -> cell.formula().ifPresent(formula -> formulas.put(address, formula)));
        return formulas;
    }

    List<String> errors() {
        return cells.keySet().stream()
                .filter(address -> cells.get(address).type().equals("e"))
                .toList();
    }

    Object get(String name) {
        return get(name, 0);
    }

    Object get(String name, int year) {
        return at(address(name, year));
    }

    List<String> texts() {
        return strings;
    }

    /** Enters a number into a cell that holds no formula. NaN clears the cell. */
    void enter(String name, double value) {
        assertThat(isFormula(name)).as(name).isFalse();
        cells.put(
                address(name, 0), new Content("", Double.isNaN(value) ? "" : Double.toString(value), Optional.empty()));
    }

    /** Saves it with no stored results, so that whatever opens it must work out every one. */
    void saveUncalculated(Path target) throws IOException, XMLStreamException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts().entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(
                        sheets.containsKey(part.getKey())
                                ? uncalculated(sheets.get(part.getKey()), part.getValue())
                                : part.getValue());
            }
        }
    }

    private byte[] uncalculated(String sheet, byte[] part) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLEventReader in = XML.createXMLEventReader(new ByteArrayInputStream(part));
        XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(text);
        while (in.hasNext()) {
            XMLEvent event = in.nextEvent();
            if (event instanceof StartElement start
                    && start.getName().getLocalPart().equals("c")) {
                copyCell(
                        start,
                        cells.get(sheet + "!"
                                + start.getAttributeByName(new QName("r")).getValue()),
                        in,
                        out);
            } else {
                out.add(event);
            }
        }
        out.close();
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A formula is copied as it was written. A value is the one that was last entered. */
    private static void copyCell(StartElement start, Content cell, XMLEventReader in, XMLEventWriter out)
            throws XMLStreamException {
        XMLEventFactory make = XMLEventFactory.newDefaultFactory();
        boolean typed = cell.formula().isEmpty() && !cell.type().isEmpty();
        out.add(make.createStartElement(start.getName(), null, null));
        for (Iterator<Attribute> attributes = start.getAttributes(); attributes.hasNext(); ) {
            Attribute attribute = attributes.next();
            if (typed || !attribute.getName().getLocalPart().equals("t")) {
                out.add(attribute);
            }
        }
        for (XMLEvent child = in.nextTag(); child.isStartElement(); child = in.nextTag()) {
            String text = in.getElementText();
            if (child.asStartElement().getName().getLocalPart().equals("f")) {
                element(child.asStartElement(), text, out);
            }
        }
        if (cell.formula().isEmpty() && !cell.value().isEmpty()) {
            element(make.createStartElement("", start.getName().getNamespaceURI(), "v"), cell.value(), out);
        }
        out.add(make.createEndElement(start.getName(), null));
    }

    private static void element(StartElement start, String text, XMLEventWriter out) throws XMLStreamException {
        XMLEventFactory make = XMLEventFactory.newDefaultFactory();
        out.add(start);
        out.add(make.createCharacters(text));
        out.add(make.createEndElement(start.getName(), null));
    }
}
