package jointure.book;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parts of an .xlsx file around its sheets. */
final class XlsxPackage {
  static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  /** The style of headings; the number formats follow it, in order. */
  static final int HEADING_STYLE = 1;

  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final int FIRST_FORMAT_ID = 164;

  private XlsxPackage() {}

  /** Each part by name, for so many sheets and these number formats. */
  static Map<String, String> parts(int sheets, Collection<String> formats) {
    StringBuilder types = new StringBuilder();
    StringBuilder names = new StringBuilder();
    StringBuilder relations = new StringBuilder(relation("rId0", "styles", "styles.xml"));
    for (int n = 1; n <= sheets; n++) {
      types.append(override("worksheets/sheet" + n + ".xml", "worksheet"));
      names.append(
          "<sheet name=\"Book%s\" sheetId=\"%s\" r:id=\"rId%s\"/>"
              .formatted(n == 1 ? "" : " " + n, n, n));
      relations.append(relation("rId" + n, "worksheet", "worksheets/sheet" + n + ".xml"));
    }
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns="%scontent-types"><Default Extension="xml" ContentType="application/xml"/>\
        <Default Extension="rels" \
        ContentType="application/vnd.openxmlformats-package.relationships+xml"/>%s%s%s</Types>\
        """
            .formatted(
                PACKAGE,
                override("workbook.xml", "sheet.main"),
                override("styles.xml", "styles"),
                types));
    parts.put("_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml")));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns=\"%s\" xmlns:r=\"%s\"><bookViews><workbookView/></bookViews><sheets>%s</sheets></workbook>"
            .formatted(MAIN, RELATIONS, names));
    parts.put("xl/_rels/workbook.xml.rels", relations(relations.toString()));
    parts.put("xl/styles.xml", styles(formats));
    return parts;
  }

  private static String styles(Collection<String> formats) {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    int id = FIRST_FORMAT_ID;
    for (String format : formats) {
      XlsxText.append(codes.append("<numFmt numFmtId=\"" + id + "\" formatCode=\""), format);
      codes.append("\"/>");
      styles.append(
          "<xf numFmtId=\"%s\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/>"
              .formatted(id++));
    }
    return """
    <styleSheet xmlns="%s"><numFmts count="%s">%s</numFmts>\
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
    <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
    <fills count="2"><fill><patternFill patternType="none"/></fill>\
    <fill><patternFill patternType="gray125"/></fill></fills>\
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
    <cellXfs count="%s"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
    <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1">\
    <alignment horizontal="center"/></xf>%s</cellXfs>\
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
    </styleSheet>\
    """
        .formatted(MAIN, formats.size(), codes, formats.size() + 2, styles);
  }

  private static String override(String part, String type) {
    return "<Override PartName=\"/xl/%s\" ContentType=\"%s%s+xml\"/>".formatted(part, TYPE, type);
  }

  private static String relations(String each) {
    return "<Relationships xmlns=\"%srelationships\">%s</Relationships>".formatted(PACKAGE, each);
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, RELATIONS, type, target);
  }
}
