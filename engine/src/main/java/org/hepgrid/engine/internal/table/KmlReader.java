package org.hepgrid.engine.internal.table;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.FeatureTable.Feature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads the placemarks of KML, with their names and extended data. JTS's reader takes one bare
 * geometry, and knows no lines of the file.
 */
final class KmlReader {
  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?kml[\\s>]");
  private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private final XMLStreamReader xml;
  private final TextSource source;
  private long vertices;

  private KmlReader(XMLStreamReader xml, TextSource source) {
    this.xml = xml;
    this.source = source;
  }

  static boolean recognises(String head) {
    return head.startsWith("<") && ROOT.matcher(head).find();
  }

  static Table read(String text, TextSource source) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // A document must not make the reader open other files, or swell in memory.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Google Earth and others use prefixes that they do not declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      return new KmlReader(
              factory.createXMLStreamReader(new StringReader(text.stripLeading())), source)
          .layer();
    } catch (XMLStreamException e) {
      throw source.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "kml_invalid",
          "this is not valid KML: {reason}",
          String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private Table layer() throws XMLStreamException {
    List<Feature> features = new ArrayList<>();
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && tag().equals("Placemark")) {
        features.add(placemark());
      }
    }
    List<Feature> areas =
        features.stream()
            .filter(one -> one.geometry() != null && one.geometry().getDimension() == 2)
            .toList();
    if (!areas.isEmpty() && areas.size() < features.size()) {
      source.notice(
          "kml_marks_left_out",
          "only its polygons are read, and not its {count:,d} other placemarks.",
          features.size() - areas.size());
    }
    return FeatureTable.layer(source, areas.isEmpty() ? features : areas, "EPSG:4326", false);
  }

  private Feature placemark() throws XMLStreamException {
    int line = line();
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    List<Geometry> shapes = new ArrayList<>();
    String dataName = "";
    while (nextWithin("Placemark")) {
      switch (tag()) {
        case "name" -> properties.putIfAbsent("name", xml.getElementText().strip());
        case "Data" -> dataName = nameAttribute();
        case "value" -> properties.put(dataName, xml.getElementText().strip());
        case "SimpleData" -> properties.put(nameAttribute(), xml.getElementText().strip());
        case "Point" -> shapes.add(GEOMETRIES.createPoint(coordinates(1)[0]));
        case "LineString" -> shapes.add(GEOMETRIES.createLineString(coordinates(2)));
        case "LinearRing" -> shapes.add(GEOMETRIES.createPolygon(ring()));
        case "Polygon" -> shapes.add(polygon());
        default -> {}
      }
    }
    return new Feature(
        line, shapes.isEmpty() ? null : GEOMETRIES.buildGeometry(shapes), properties);
  }

  private Polygon polygon() throws XMLStreamException {
    List<LinearRing> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    List<LinearRing> rings = shells;
    while (nextWithin("Polygon")) {
      switch (tag()) {
        case "outerBoundaryIs" -> rings = shells;
        case "innerBoundaryIs" -> rings = holes;
        case "LinearRing" -> rings.add(ring());
        default -> {}
      }
    }
    if (shells.size() != 1) {
      throw source.error(line(), "kml_outer_boundary", "a polygon needs one outer boundary.");
    }
    return GEOMETRIES.createPolygon(shells.get(0), holes.toArray(LinearRing[]::new));
  }

  private LinearRing ring() throws XMLStreamException {
    CoordinateList ring = new CoordinateList(coordinates(3));
    ring.closeRing();
    return GEOMETRIES.createLinearRing(ring.toCoordinateArray());
  }

  /** Those of the element that has just opened. */
  private Coordinate[] coordinates(int fewest) throws XMLStreamException {
    String element = tag();
    List<Coordinate> points = new ArrayList<>();
    while (nextWithin(element)) {
      if (tag().equals("coordinates")) {
        int line = line();
        SPACE
            .splitAsStream(COMMA.matcher(xml.getElementText().strip()).replaceAll(","))
            .filter(tuple -> !tuple.isEmpty())
            .forEach(tuple -> points.add(point(tuple, line)));
      }
    }
    if (points.size() < fewest) {
      throw source.error(
          line(),
          "kml_few_positions",
          "a {element} needs {fewest} positions or more.",
          element,
          fewest);
    }
    return points.toArray(Coordinate[]::new);
  }

  private Coordinate point(String tuple, int line) {
    Limit.VERTICES.check(++vertices, source.name());
    String[] numbers = tuple.split(",", -1);
    Coordinate point =
        numbers.length == 2 || numbers.length == 3
            ? new Coordinate(number(numbers[0]), number(numbers[1]))
            : null;
    if (point == null || !point.isValid()) {
      throw source.error(
          line,
          "kml_position_unreadable",
          "expected longitude,latitude but found {found}.",
          CellText.quoted(tuple));
    }
    return point;
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Moves to the next element that opens; false if the named one closes first. */
  private boolean nextWithin(String element) throws XMLStreamException {
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && tag().equals(element)) {
        return false;
      }
    }
  }

  private String tag() {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private String nameAttribute() {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }
}
