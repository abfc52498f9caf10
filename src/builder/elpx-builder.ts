import { LitElement } from 'lit';

/** Edits an eXeLearning package. */
export class ElpxBuilder extends LitElement {}
