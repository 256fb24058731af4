import { SchematicsException } from '@angular-devkit/schematics';

/** Says why the app was left alone, and how to do the same by hand. */
export class SetupError extends SchematicsException {
  constructor(cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(
      `Could not set up rdt-router: ${reason.replace(/\.$/, '')}.\n` +
        'No file was changed. To set it up by hand, export a list of your routes as allRoutes, ' +
        "and add provideRdtRouter(allRoutes) from 'rdt-router' to the app's root providers.",
    );
  }
}
