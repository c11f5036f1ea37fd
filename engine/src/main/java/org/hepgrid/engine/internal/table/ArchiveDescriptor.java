package org.hepgrid.engine.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.notice.Notice;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The meta.xml of a Darwin Core archive, which says how its files are written and names their
 * columns.
 *
 * @param files those of events, occurrences and measurements
 * @param others the names of the rest
 */
record ArchiveDescriptor(String name, List<DescribedFile> files, List<String> others) {
  static final String FILE_NAME = "meta.xml";

  private static final int MOST_BYTES = 1_000_000;
  private static final Set<String> ROW_TYPES =
      Set.of("Event", "Occurrence", "MeasurementOrFact", "ExtendedMeasurementOrFact");

  /** The descriptor in a folder, if it has one. */
  static Optional<ArchiveDescriptor> in(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      checkSize(Files.size(file), file.toString());
      byte[] bytes = Files.readAllBytes(file);
      // Other programs leave files of this name too.
      return new String(bytes, StandardCharsets.ISO_8859_1).contains("rs.tdwg.org")
          ? Optional.of(parse(bytes, file.toString()))
          : Optional.empty();
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  static void checkSize(long bytes, String name) {
    if (bytes > MOST_BYTES) {
      throw new InputException(
          "limit_descriptor_bytes", "{file} is larger than {most:,d} bytes.", name, MOST_BYTES);
    }
  }

  static ArchiveDescriptor parse(byte[] bytes, String name) {
    try {
      Element archive = parser().parse(new ByteArrayInputStream(bytes)).getDocumentElement();
      List<DescribedFile> files = new ArrayList<>();
      List<String> others = new ArrayList<>();
      Set<String> coreTypes = new HashSet<>();
      for (Element part :
          Stream.concat(within(archive, "core"), within(archive, "extension")).toList()) {
        String rowType = term(part.getAttribute("rowType"));
        boolean isCore = part.getLocalName().equals("core");
        // GBIF repeats its core as an extension, in the publisher's own words.
        boolean isRead =
            ROW_TYPES.contains(rowType)
                && (isCore ? coreTypes.add(rowType) : !coreTypes.contains(rowType));
        for (Element location : within(part, "location").toList()) {
          String path = location.getTextContent().strip();
          if (isRead) {
            files.add(described(part, path));
          } else {
            others.add(path);
          }
        }
      }
      if (files.isEmpty()) {
        throw new InputException(
            "archive_without_occurrences",
            "{file} describes no file of events or occurrences.",
            name);
      }
      return new ArchiveDescriptor(name, files, others);
    } catch (SAXException | IOException | IllegalArgumentException e) {
      throw new InputException(
          Notice.of(
              "descriptor_unreadable",
              "{file} is no descriptor of a Darwin Core archive: {reason}",
              name,
              String.valueOf(e.getMessage())),
          e);
    }
  }

  InputException lacks(DescribedFile file) {
    return new InputException(
        "described_file_absent",
        "{file} names {location}, which is not beside it.",
        name,
        CellText.quoted(file.location()));
  }

  List<Notice> notices() {
    return others.isEmpty()
        ? List.of()
        : List.of(Notice.of("entries_not_read", "Not read in {file}: {names}.", name, others));
  }

  private static DescribedFile described(Element part, String location) {
    if (location.contains(":")
        || location.startsWith("/")
        || location.contains("..")
        || location.contains("\\")) {
      throw new IllegalArgumentException(CellText.quoted(location) + " lies outside the archive.");
    }
    Map<String, DescribedFile.Term> terms = new LinkedHashMap<>();
    for (Element field :
        Stream.of("id", "coreid", "field").flatMap(tag -> within(part, tag)).toList()) {
      String term =
          field.getLocalName().equals("field")
              ? term(field.getAttribute("term"))
              : field.getLocalName();
      int index = Integer.parseInt(attribute(field, "index", "-1").strip());
      terms.putIfAbsent(term, new DescribedFile.Term(term, index, field.getAttribute("default")));
    }
    String separator = attribute(part, "fieldsTerminatedBy", ",").replace("\\t", "\t");
    String quote = attribute(part, "fieldsEnclosedBy", separator.equals("\t") ? "" : "\"");
    if (separator.length() != 1
        || quote.length() > 1
        || (separator + quote).matches("(?s).*[\r\n].*")
        || separator.equals(quote)) {
      throw new IllegalArgumentException("the separator and the quote must be one character each.");
    }
    return new DescribedFile(
        location,
        Charset.forName(attribute(part, "encoding", "UTF-8")),
        separator.charAt(0),
        quote.isEmpty() ? '\0' : quote.charAt(0),
        Integer.parseInt(attribute(part, "ignoreHeaderLines", "0").strip()),
        List.copyOf(terms.values()));
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // A document type could name other files, or unfold to any size.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", Integer.toString(Limit.NESTING.most()));
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The usual handler prints each error as well.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Stream<Element> within(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagNameNS("*", tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k));
  }

  private static String attribute(Element element, String name, String otherwise) {
    return element.hasAttribute(name) ? element.getAttribute(name) : otherwise;
  }

  private static String term(String uri) {
    return uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf('#')) + 1).strip();
  }
}
