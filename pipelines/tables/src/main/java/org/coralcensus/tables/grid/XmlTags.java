package org.coralcensus.tables.grid;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through the elements of one part of a workbook, whatever their namespaces. */
final class XmlTags {
  /** How a workbook writes a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader xml;

  XmlTags(InputStream part) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      xml = factory.createXMLStreamReader(new BufferedInputStream(part, 1 << 16));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /**
   * The name of the next element that starts. Empty once {@code parent}, or the part, has ended.
   */
  String nextWithin(String parent) throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return xml.getLocalName();
        }
        if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
          break;
        }
      }
      return "";
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves to the next element of this name within {@code parent}, if there is one. */
  boolean find(String name, String parent) throws IOException {
    String found;
    do {
      found = nextWithin(parent);
    } while (!found.isEmpty() && !found.equals(name));
    return !found.isEmpty();
  }

  /** Empty when the element lacks it. */
  String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "").strip();
  }

  /** An xsd:boolean is written as a word or a digit. */
  boolean isTrue(String name) {
    return attribute(name).equals("1") || attribute(name).equalsIgnoreCase("true");
  }

  String text() throws IOException {
    try {
      String text = xml.getElementText();
      return text.contains("_x")
          ? ESCAPE
              .matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))))
          : text;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** The runs of text within an element, without the phonetic hints of Japanese. */
  String runsWithin(String parent) throws IOException {
    var text = new StringBuilder();
    for (String tag = nextWithin(parent); !tag.isEmpty(); tag = nextWithin(parent)) {
      if (tag.equals("t")) {
        text.append(text());
      } else if (tag.equals("rPh")) {
        find("", "rPh");
      }
    }
    return SourceLine.stripped(text).replace("\r\n", "\n").replace('\r', '\n');
  }
}
