package jointure.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import jointure.Refusal;
import jointure.workbook.Expression.Call;
import jointure.workbook.Expression.Constant;
import jointure.workbook.Expression.Edge;
import jointure.workbook.Expression.Named;
import jointure.workbook.Expression.Reference;
import jointure.workbook.Expression.Unreadable;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Turns the tokens of POI's parser into an {@link Expression}. */
final class Parser {
  private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
  private static final int LAST_COLUMN = SpreadsheetVersion.EXCEL2007.getLastColumnIndex();

  private final XSSFWorkbook workbook;
  private final Names names;
  private final Vocabulary vocabulary;

  Parser(XSSFWorkbook workbook, Names names) {
    this.workbook = workbook;
    this.names = names;
    this.vocabulary = new Vocabulary(workbook);
  }

  /** An operand, and the token that completed it. */
  private record Operand(Expression expression, Ptg token) {}

  /** Parses a formula as it is written at a cell. Names are looked up from that cell's sheet. */
  synchronized Expression parse(String formula, Site origin) {
    vocabulary.clear();
    try {
      Deque<Operand> stack = new ArrayDeque<>();
      for (Ptg token :
          FormulaParser.parse(
              formula, vocabulary, FormulaType.CELL, origin.sheet(), origin.row())) {
        push(token, stack, origin);
      }
      return stack.pop().expression();
    } catch (Unevaluable e) {
      return new Unreadable(e.reason());
    } catch (RuntimeException e) {
      return new Unreadable("=" + Refusal.excerpt(formula) + " cannot be read");
    }
  }

  private void push(Ptg token, Deque<Operand> stack, Site origin) {
    if (token instanceof ParenthesisPtg) {
      stack.push(new Operand(call("()", List.of(stack.pop().expression())), token));
    } else if (token instanceof AttrPtg attribute && attribute.isSum()) {
      stack.push(new Operand(call("SUM", List.of(stack.pop().expression())), token));
    } else if (token instanceof OperationPtg operation) {
      List<Operand> operands = new ArrayList<>();
      while (operands.size() < operation.getNumberOfOperands()) {
        operands.add(stack.pop());
      }
      Collections.reverse(operands);
      stack.push(new Operand(operation(operation, operands), token));
    } else if (!(token instanceof ControlPtg
        || token instanceof MemFuncPtg
        || token instanceof MemAreaPtg)) {
      stack.push(new Operand(operand(token, origin), token));
    }
  }

  private Expression operation(OperationPtg token, List<Operand> operands) {
    List<Expression> arguments = operands.stream().map(Operand::expression).toList();
    if (token instanceof AbstractFunctionPtg function) {
      return function.isExternalFunction()
          ? call(
              FormulaText.bare(vocabulary.word((NamePtg) operands.get(0).token())),
              arguments.subList(1, arguments.size()))
          : call(function.getName(), arguments);
    }
    String symbol = token.toFormulaString(new String[] {"", ""});
    if (token instanceof UnaryMinusPtg) {
      return negated(arguments.get(0));
    }
    return call(arguments.size() == 1 ? "UNARY" + symbol : symbol, arguments);
  }

  /** A spreadsheet reads -A1^2 as (-A1)^2, where POI gives the tokens of -(A1^2). */
  private static Expression negated(Expression operand) {
    if (operand instanceof Call power && power.name().equals("^")) {
      List<Expression> sides = power.arguments();
      return call("^", List.of(negated(sides.get(0)), sides.get(1)));
    }
    return call("UNARY-", List.of(operand));
  }

  private static Expression call(String name, List<Expression> arguments) {
    return Operations.named(name)
        .<Expression>map(operation -> new Call(name, operation, arguments))
        .orElseGet(() -> new Unreadable(Unevaluable.lacking(name)));
  }

  private Expression operand(Ptg token, Site origin) {
    if (token instanceof NamePtg name) {
      return name(vocabulary.word(name), origin.sheet());
    }
    if (token instanceof NameXPxg name) {
      String sheet = name.getSheetName();
      return name(name.getNameName(), sheet == null ? -1 : workbook.getSheetIndex(sheet));
    }
    if (token instanceof RefPtgBase cell) {
      Edge row = Edge.of(cell.getRow(), cell.isRowRelative(), origin.row());
      Edge column = Edge.of(cell.getColumn(), cell.isColRelative(), origin.column());
      return reference(token, row, column, row, column);
    }
    return token instanceof AreaPtgBase area
        ? range(area, origin)
        : new Constant(Values.literal(token));
  }

  private Expression range(AreaPtgBase area, Site origin) {
    Edge top = Edge.of(area.getFirstRow(), area.isFirstRowRelative(), origin.row());
    Edge bottom = Edge.of(area.getLastRow(), area.isLastRowRelative(), origin.row());
    Edge left = Edge.of(area.getFirstColumn(), area.isFirstColRelative(), origin.column());
    Edge right = Edge.of(area.getLastColumn(), area.isLastColRelative(), origin.column());
    if (area.getFirstRow() <= 0 && (area.getLastRow() < 0 || area.getLastRow() == LAST_ROW)) {
      top = new Edge(0, false);
      bottom = new Edge(LAST_ROW, false);
    }
    if (area.getFirstColumn() == 0 && area.getLastColumn() == LAST_COLUMN) {
      left = new Edge(0, false);
      right = new Edge(LAST_COLUMN, false);
    }
    return reference(area, top, left, bottom, right);
  }

  private Expression reference(Ptg token, Edge top, Edge left, Edge bottom, Edge right) {
    if (!(token instanceof Pxg3D sheets)) {
      return new Reference(-1, -1, top, left, bottom, right);
    }
    int first = workbook.getSheetIndex(sheets.getSheetName());
    String lastName = sheets.getLastSheetName();
    int last = lastName == null ? first : workbook.getSheetIndex(lastName);
    if (first >= 0 && last >= 0) {
      return new Reference(Math.min(first, last), Math.max(first, last), top, left, bottom, right);
    }
    return sheets.getSheetName().startsWith("[")
        ? new Unreadable("refers to another workbook")
        : new Constant(ErrorEval.REF_INVALID);
  }

  private Expression name(String word, int sheet) {
    if (word.startsWith(Skeleton.NUMBER_NAME)) {
      return new Expression.Hole(Integer.parseInt(word.substring(Skeleton.NUMBER_NAME.length())));
    }
    return names
        .visibleFrom(sheet, word)
        .<Expression>map(name -> new Named(Names.definition(name), name.getSheetIndex()))
        .orElseGet(
            () ->
                new Unreadable(
                    "uses the name " + Refusal.excerpt(word) + ", which is not defined"));
  }
}
