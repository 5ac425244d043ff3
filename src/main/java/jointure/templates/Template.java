package jointure.templates;

/** The builder of one committed workbook. It is found by its name and needs no arguments. */
interface Template {
  Book build();
}
