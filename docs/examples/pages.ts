import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

@Component({ template: 'All authors' })
export class AuthorList {}

@Component({ imports: [RouterOutlet], template: 'An author <router-outlet />' })
export class AuthorPage {}

@Component({ template: 'A book' })
export class BookPage {}

@Component({ template: 'Not found' })
export class NotFoundPage {}
