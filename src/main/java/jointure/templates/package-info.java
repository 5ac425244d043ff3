/**
 * Builds the workbooks in workbook-templates/. The template "reverse-annuity" is the class {@code
 * ReverseAnnuityTemplate}, and so for every name; {@code scripts/templates NAME} writes its file.
 *
 * <p>A {@code Book} holds {@code Inputs}, the {@code Calls} that turn a {@code Query} into a reply,
 * and each {@code Page} that shows the replies. Every figure is a number or, when there is none to
 * show, empty text: never an error value and never a stand-in zero.
 */
package jointure.templates;
