package org.hepgrid.report;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A map, with its SVG read back by an XML parser. */
record DrawnMap(Picture picture, Document svg) {
  static DrawnMap of(String csv, Settings settings) throws Exception {
    return of(List.of(Tables.parse("stations", csv)), settings);
  }

  static DrawnMap of(List<Table> data, Settings settings) throws Exception {
    Picture picture = Picture.map(Analysis.MAP.run(data, settings));
    InputSource source = new InputSource(new StringReader(picture.svg()));
    return new DrawnMap(
        picture, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
  }

  List<String> all(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int k = 0; k < nodes.getLength(); k++) {
      texts.add(nodes.item(k).getTextContent());
    }
    return texts;
  }

  List<String> words() throws Exception {
    return all("//text");
  }

  List<String> group(String name) throws Exception {
    return all("//g[@class='" + name + "']/*");
  }

  List<String> fills() throws Exception {
    return all("//g[@class='cells']/*/@fill");
  }

  List<String> scaleLabels() throws Exception {
    return all("//g[@class='legend']/text[@text-anchor='middle']");
  }
}
