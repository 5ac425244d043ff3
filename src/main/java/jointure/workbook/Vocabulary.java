package jointure.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * The workbook as POI's parser sees it. Every word is accepted as it is and looked up later, since
 * POI's own view adds a defined name to the workbook for each function that it does not know.
 */
final class Vocabulary implements FormulaParsingWorkbook {
  private final XSSFWorkbook workbook;
  private final List<String> words = new ArrayList<>();

  /** Whether the next range is a part of a table. */
  private boolean inTable;

  Vocabulary(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  /** Forgets the last formula. */
  void clear() {
    words.clear();
    inTable = false;
  }

  /** The name or function that a token stands for. */
  String word(NamePtg token) {
    return words.get(token.getIndex());
  }

  @Override
  public EvaluationName getName(String name, int sheetIndex) {
    words.add(name);
    return new Word(name, words.size() - 1);
  }

  @Override
  public Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
    boolean scoped = sheet != null && inThisWorkbook(sheet).getSheetIdentifier() != null;
    return sheet != null && scoped
        ? new NameXPxg(sheet.getSheetIdentifier().getName(), name)
        : new NameXPxg(name);
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return new Ref3DPxg(inThisWorkbook(sheet), cell);
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    Area3DPxg range = new Area3DPxg(inThisWorkbook(sheet), area);
    if (inTable) {
      // POI makes it relative, so it would move with the cell that uses a name or a shared formula.
      range.setFirstRowRelative(false);
      range.setLastRowRelative(false);
      range.setFirstColRelative(false);
      range.setLastColRelative(false);
      inTable = false;
    }
    return range;
  }

  @Override
  public @Nullable Table getTable(String name) {
    Table table = workbook.getTable(name);
    if (table != null && table.getHeaderRowCount() == 0) {
      // POI would leave out its first row.
      throw new Unevaluable(Unevaluable.lacking("a table with no header row"));
    }
    inTable = true;
    return table;
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public Name createName() {
    throw new UnsupportedOperationException("Every word is known already");
  }

  @Override
  public int getExternalSheetIndex(String sheetName) {
    return workbook.getSheetIndex(sheetName);
  }

  @Override
  public int getExternalSheetIndex(String workbookName, String sheetName) {
    throw new Unevaluable("refers to another workbook");
  }

  private static SheetIdentifier inThisWorkbook(SheetIdentifier sheet) {
    if (sheet.getBookName() != null && !sheet.getBookName().equals("0")) {
      throw new Unevaluable("refers to another workbook");
    }
    return sheet;
  }

  private record Word(String text, int index) implements EvaluationName {
    @Override
    public String getNameText() {
      return text;
    }

    @Override
    public boolean isFunctionName() {
      return true;
    }

    @Override
    public boolean isRange() {
      return true;
    }

    @Override
    public boolean hasFormula() {
      return false;
    }

    @Override
    public Ptg[] getNameDefinition() {
      return new Ptg[0];
    }

    @Override
    public NamePtg createPtg() {
      return new NamePtg(index);
    }
  }
}
