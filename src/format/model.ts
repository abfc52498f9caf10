/**
 * The project as plain, frozen data, so that it crosses to and from a worker unchanged.
 * `properties` keep every stored pair in order, repeats included; `settings` and `metadata` are what they mean.
 */

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly (XmlElement | string)[];
}

export interface Property {
  readonly key: string;
  readonly value: string;
}

/** What an element held that the format does not define. */
export interface Unknown {
  readonly attributes: Readonly<Record<string, string>>;
  readonly elements: readonly XmlElement[];
}

interface Stored {
  readonly properties: readonly Property[];
  readonly unknown?: Unknown;
}

export interface IdeviceSettings {
  readonly visible: boolean;
  readonly teacherOnly: boolean;
  readonly cssClass: string;
  /** An id that the author chose, which links may name. */
  readonly identifier: string;
}

export interface Idevice extends Stored {
  readonly id: string;
  /** The type name as stored, which may be an old alias. */
  readonly type: string;
  /** The stored HTML. It is not sanitized. */
  readonly htmlView: string;
  /** The stored JSON text, which may be empty or malformed. */
  readonly jsonProperties: string;
  readonly settings: IdeviceSettings;
}

export interface BlockSettings extends IdeviceSettings {
  readonly collapsible: boolean;
  readonly minimized: boolean;
}

export interface Block extends Stored {
  readonly id: string;
  readonly title: string;
  readonly icon: string;
  readonly idevices: readonly Idevice[];
  readonly settings: BlockSettings;
}

export interface PageSettings {
  /** The heading on the page, which may differ from its title in the menu. */
  readonly heading: string;
  readonly headingHidden: boolean;
  readonly visible: boolean;
  readonly highlighted: boolean;
  readonly description: string;
}

export interface Page extends Stored {
  readonly id: string;
  readonly parentId: string | null;
  /** 0 for a top-level page. */
  readonly depth: number;
  readonly title: string;
  readonly blocks: readonly Block[];
  readonly settings: PageSettings;
}

export interface Metadata {
  readonly id: string;
  readonly title: string;
  readonly subtitle: string;
  readonly author: string;
  readonly description: string;
  readonly language: string;
  readonly license: string;
  readonly licenseUrl: string;
  readonly theme: string;
  readonly globalFont: string;
  /** Unsanitized HTML. */
  readonly footer: string;
  /** Unsanitized HTML. */
  readonly extraHead: string;
  readonly customStyles: string;
  readonly showsCredit: boolean;
  readonly showsPageCounter: boolean;
}

export interface Project extends Stored {
  readonly metadata: Metadata;
  readonly preferences: readonly Property[];
  readonly resources: readonly Property[];
  /** Every page, hidden ones too, in reading order: each page is followed by its descendants. */
  readonly pages: readonly Page[];
}

export function idevicesIn(pages: readonly Page[]): Idevice[] {
  return pages.flatMap(({ blocks }) => blocks.flatMap(({ idevices }) => idevices));
}

export function deepFreeze<T>(root: T): T {
  const pending: unknown[] = [root];
  while (pending.length) {
    const value = pending.pop();
    if (typeof value !== 'object' || !value || Object.isFrozen(value)) continue;
    for (const child of Object.values(Object.freeze(value))) pending.push(child);
  }
  return root;
}
