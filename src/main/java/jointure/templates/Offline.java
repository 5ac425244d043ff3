package jointure.templates;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.DefaultUDFFinder;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Stores in each formula's cell what it shows while the service cannot be reached. A template
 * therefore opens with no figures, also in a viewer that never recalculates, and says why.
 */
final class Offline {
  private Offline() {}

  static void evaluate(XSSFWorkbook workbook) {
    workbook.addToolPack(
        new DefaultUDFFinder(
            new String[] {"_xlfn.WEBSERVICE", "_xlfn.ENCODEURL"},
            new FreeRefFunction[] {
              (arguments, context) -> ErrorEval.VALUE_INVALID,
              (arguments, context) -> new StringEval("...")
            }));
    XSSFFormulaEvaluator.evaluateAllFormulaCells(workbook);
    workbook.setForceFormulaRecalculation(true);
  }
}
