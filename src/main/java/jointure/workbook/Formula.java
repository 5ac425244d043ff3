package jointure.workbook;

import java.util.Set;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;

/** A cell that holds a formula, or a part of an array formula, and how far its computing is. */
final class Formula {
  /**
   * What copies of a formula have in common.
   *
   * @param words as {@link FormulaText#words} gives them
   * @param callsOut whether it needs the service or a function that only some spreadsheets have
   */
  record Source(Expression expression, Set<String> words, boolean callsOut) {}

  /** The cells of an array formula, and its one result. */
  static final class Block {
    final CellRangeAddress cells;
    final boolean spills;
    @Nullable ValueEval result;

    Block(CellRangeAddress cells, boolean spills) {
      this.cells = cells;
      this.spills = spills;
    }
  }

  final XSSFCell cell;
  final Site site;
  final @Nullable Block block;
  final Source source;

  boolean started;
  @Nullable ValueEval value;
  @Nullable Unevaluable failure;

  Formula(XSSFCell cell, Site site, Source source, @Nullable Block block) {
    this.cell = cell;
    this.site = site;
    this.source = source;
    this.block = block;
  }
}
