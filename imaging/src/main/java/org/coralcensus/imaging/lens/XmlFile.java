package org.coralcensus.imaging.lens;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.coralcensus.imaging.InputException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** One element of an XML file that was read without loading anything that the file points to. */
record XmlFile(Path file, Element element) {
  private static final long LARGEST_BYTES = 32 << 20;
  private static final String REMEDY = "Export the profile again";

  static XmlFile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException(file, "is over 32 MB", "Export the camera calibration alone");
      }
      return new XmlFile(file, parser().parse(in).getDocumentElement());
    } catch (SAXParseException e) {
      throw new InputException(
              file,
              "line " + e.getLineNumber(),
              "is not usable XML (" + e.getMessage() + ")",
              REMEDY)
          .because(e);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new InputException(
              file, "the lens profile cannot be read (" + e + ")", "Check its path")
          .because(e);
    }
  }

  /** Lensfun's files name a DTD, so one is allowed, and never opened. */
  private static DocumentBuilder parser() throws ParserConfigurationException {
    var factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setAttribute("jdk.xml.totalEntitySizeLimit", "1000000");
    factory.setAttribute("jdk.xml.maxElementDepth", "100");
    DocumentBuilder parser = factory.newDocumentBuilder();
    parser.setErrorHandler(new DefaultHandler());
    return parser;
  }

  String name() {
    return element.getTagName();
  }

  /** Every element of that name within this one, at any depth. */
  List<XmlFile> all(String name) {
    NodeList found = element.getElementsByTagName(name);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> new XmlFile(file, (Element) found.item(i)))
        .toList();
  }

  /** The attribute of that name, and the text of each child of that name. */
  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    if (element.hasAttribute(name)) {
      texts.add(element.getAttribute(name).strip());
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeName().equals(name)) {
        texts.add(child.getTextContent().strip());
      }
    }
    return texts;
  }

  Optional<String> text(String name) {
    return texts(name).stream().findFirst();
  }

  Optional<Double> number(String name) {
    return text(name).map(text -> parsed(name, text));
  }

  double positive(String name) {
    return number(name)
        .filter(value -> value > 0)
        .orElseThrow(
            () -> new InputException(file, "<" + name() + ">", "needs a positive " + name, REMEDY));
  }

  double parsed(String name, String text) {
    try {
      double value = Double.parseDouble(text);
      if (Double.isFinite(value)) {
        return value;
      }
      throw new NumberFormatException(text);
    } catch (NumberFormatException e) {
      throw new InputException(
              file, name, "`" + text + "` is not a number", "Write it with a dot for decimals")
          .because(e);
    }
  }
}
