package org.swarmpca.internal.read.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.ReadErrors;

/**
 * A first look through a workbook's XML: where each sheet's cells lie, and whether fastexcel, which
 * trusts every index and keeps every shared string, can read it in bounded memory.
 */
final class XlsxPrescan {
  private static final long MAX_KEPT_BYTES = 128L << 20;
  // What Java needs for a string and a reference to it, besides its characters.
  private static final int BYTES_PER_ITEM = 48;
  private static final int DEEPEST = 100;
  private static final Set<String> KEPT = Set.of("si", "xf", "numFmt", "sheet", "Relationship");

  private final XMLInputFactory factory = new InputFactoryImpl();
  private final Map<String, XlsxExtent> extents = new HashMap<>();
  private final Map<String, String> targets = new HashMap<>();
  private long strings;
  private long keptBytes;
  private boolean styled;

  XlsxPrescan() {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  boolean hasStyles() {
    return styled;
  }

  long sharedStrings() {
    return strings;
  }

  /** The extent of the sheet that the workbook knows by this relationship. */
  XlsxExtent extent(@Nullable String id) {
    if (id == null) {
      throw XlsxErrors.beyond("the Strict Open XML format");
    }
    XlsxExtent extent = extents.get(targets.get(id));
    if (extent == null) {
      throw ReadErrors.damaged("workbook", null);
    }
    return extent;
  }

  void add(String name, XlsxPart part) {
    String path = name.toLowerCase(Locale.ROOT).replaceFirst("^/?(xl/)?", "");
    var extent = new XlsxExtent();
    if (extents.put(path, extent) != null && !path.isEmpty() && path.contains("sheet")) {
      throw ReadErrors.damaged("workbook", null);
    }
    try {
      scan(factory.createXMLStreamReader(part), part, extent, path.matches("_rels/workbook.*"));
    } catch (XMLStreamException e) {
      // Pictures and the like are not XML. In a part that matters, fastexcel stops here too.
      return;
    }
  }

  private void scan(XMLStreamReader xml, XlsxPart part, XlsxExtent extent, boolean links)
      throws XMLStreamException {
    int depth = 0;
    // The depth of the row or shared string being read, which is held whole; 0 outside one.
    int held = 0;
    boolean kept = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String tag = xml.getLocalName();
        if (++depth > DEEPEST) {
          throw ReadErrors.damaged("workbook", null);
        }
        if (held == 0) {
          part.startStretch();
          held = tag.equals("row") || tag.equals("si") ? depth : 0;
          note(tag, xml, links);
        }
        extent.start(tag, xml);
        kept =
            (held > 0 && !extent.inRow())
                || (tag.equals("f") && xml.getAttributeValue(null, "ref") != null);
        keep(kept && tag.equals("f") ? 4 * BYTES_PER_ITEM : 0);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        held = held == depth-- ? 0 : held;
        kept = false;
        extent.end(xml.getLocalName());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        keep(kept ? 2L * xml.getTextLength() : 0);
        extent.text(xml);
      }
    }
  }

  private void note(String tag, XMLStreamReader xml, boolean links) {
    styled |= tag.equals("styleSheet");
    strings += tag.equals("si") ? 1 : 0;
    if (KEPT.contains(tag)) {
      keep(BYTES_PER_ITEM);
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        keep(xml.getAttributeValue(i).length());
      }
    }
    String target = links ? xml.getAttributeValue(null, "Target") : null;
    if (target != null) {
      targets.put(
          xml.getAttributeValue(null, "Id"),
          target.toLowerCase(Locale.ROOT).replaceFirst("^/?(xl/)?", ""));
    }
  }

  private void keep(long bytes) {
    keptBytes += bytes;
    if (keptBytes > MAX_KEPT_BYTES) {
      throw XlsxErrors.beyond(
          "more than %s MB of distinct texts and styles".formatted(MAX_KEPT_BYTES >> 20));
    }
  }
}
