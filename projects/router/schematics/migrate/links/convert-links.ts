import type { Link } from '../../../cli/links/link';
import { isInside, type Skip } from '../../../cli/source/files';
import type { Declarations } from '../routes/declarations';
import { SHARED, type Workshop } from '../workshop';
import { CallLinks } from './call-links';
import { TemplateLinks } from './template-links';
import { LinkTyper } from './typed-link';

/** Converts each plain link in scope that has a typed equal, and lists the others. */
export function convertLinks(
  workshop: Workshop,
  declarations: Declarations,
): { converted: number; left: Skip[] } {
  const { app, scope } = workshop;
  const typer = new LinkTyper(workshop, declarations);
  const templates = new TemplateLinks(workshop, typer.types);
  const calls = new CallLinks(workshop);

  const convert = (link: Link): string | undefined => {
    if (scope.shared.has(link.owner?.getSourceFile().fileName ?? link.location.file)) return SHARED;
    const typed = typer.type(link);
    if (typeof typed === 'string') return typed;
    const reason =
      link.kind === 'call' ? calls.convert(link, typed) : templates.convert(link, typed);
    if (!reason) declarations.use(typed.target);
    return reason;
  };

  const links = app.links.filter(
    (link) => link.form !== 'typed' && isInside(scope.path, link.location.file),
  );
  const left = links.flatMap((link) => {
    const reason = convert(link);
    return reason ? { ...link.location, reason } : [];
  });
  templates.finish();
  return { converted: links.length - left.length, left };
}
