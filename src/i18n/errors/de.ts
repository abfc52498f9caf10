// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable':
    'Der Kurs konnte nicht von {host} geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  'error.cross-origin':
    'Der Kurs konnte nicht von {host} geladen werden. Vermutlich erlaubt diese Website anderen Seiten nicht, ihre Dateien zu lesen (CORS), wie bei Cloud-Freigabelinks üblich. Legen Sie die Datei auf Ihre eigene Website oder prüfen Sie die Verbindung.',
  'error.http-status':
    'Der Server hat statt des Kurses den Fehler {status} gemeldet. Prüfen Sie die Adresse und ob die Datei für Sie freigegeben ist.',
  'error.timed-out': '{host} hat zu lange nicht geantwortet. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  'error.server-busy': 'Der Server ist ausgelastet. Warten Sie eine Weile und versuchen Sie es erneut.',
  'error.login-required':
    'Der Server verlangt eine Anmeldung. Melden Sie sich in einem anderen Tab neu an und versuchen Sie es erneut.',
  'error.address-expired':
    'Der Server verweigert jetzt den Zugriff auf den Kurs. Wahrscheinlich ist der Link oder Ihre Sitzung abgelaufen.',
  'error.bad-download':
    'Der Download kam unvollständig oder beschädigt an. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  'error.bad-address': '„{address}“ ist keine Webadresse. Prüfen Sie den Link zum Kurs.',
  'error.file-changed': 'Der Kurs wurde während des Lesens auf dem Server geändert. Öffnen Sie ihn erneut.',
  'error.file-unreadable':
    'Die Datei kann nicht mehr gelesen werden. Vielleicht wurde sie verschoben oder geändert: Wählen Sie sie erneut aus.',
  'error.empty-file':
    'Diese Datei ist leer. Laden Sie sie erneut herunter oder speichern Sie sie erneut in eXeLearning.',
  'error.web-page':
    'Statt eines Pakets kam eine Webseite zurück, vielleicht eine Anmelde- oder Vorschauseite. Verwenden Sie den direkten Link zur .elpx-Datei.',
  'error.unknown-file': 'Dies ist kein eXeLearning-Paket. Wählen Sie eine mit eXeLearning gespeicherte Datei (.elpx).',
  'error.no-content':
    'Diese ZIP-Datei enthält keine content.xml und ist daher kein eXeLearning-Paket. Wählen Sie eine mit eXeLearning gespeicherte Datei (.elpx).',
  'error.several-packages': 'Diese ZIP-Datei enthält mehrere Pakete. Entpacken Sie sie und öffnen Sie eines davon.',
  'error.other-package': 'Dies ist nicht das geöffnete Paket, sondern ein anderes oder eine andere Version davon.',
  'error.cut-short':
    'Diese Datei ist unvollständig, etwa nach einem abgebrochenen Download. Laden Sie sie erneut herunter oder hoch.',
  'error.bad-directory': 'Die Dateiliste dieses Pakets ist beschädigt. Besorgen Sie eine neue Kopie.',
  'error.bad-entry': '„{name}“ ist in diesem Paket beschädigt. Besorgen Sie eine neue Kopie.',
  'error.bad-checksum':
    'Die Prüfsumme von „{name}“ stimmt nicht, das Paket ist beschädigt. Besorgen Sie eine neue Kopie.',
  'error.missing-entry': '„{name}“ ist nicht in diesem Paket.',
  'error.bad-xml':
    'Die {name} des Kurses hat einen Fehler in Zeile {line}, Spalte {column} ({problem}). Speichern Sie den Kurs erneut in eXeLearning.',
  'error.no-pages': 'Dieser Kurs hat keine Seiten. Fügen Sie in eXeLearning eine hinzu und speichern Sie erneut.',
  'error.encrypted':
    'Diese Datei ist mit einem Passwort geschützt. Entpacken Sie sie damit und packen Sie sie ohne Passwort neu.',
  'error.compression':
    '„{name}“ verwendet ein Kompressionsverfahren ({method}), das hier nicht lesbar ist. Packen Sie das Paket mit den Standardeinstellungen neu.',
  'error.foreign-namespace':
    'Diese content.xml gehört zu einem anderen Format ({namespace}). Wählen Sie eine mit eXeLearning gespeicherte Datei (.elpx).',
  'error.split-archive':
    'Diese Datei ist ein Teil eines geteilten Archivs. Entpacken Sie alle Teile und packen Sie das Ergebnis in eine einzige Datei.',
  'error.binary-project':
    'Dieses Projekt hat das älteste Format von eXeLearning. Öffnen und speichern Sie es in eXeLearning 2.9 und speichern Sie es dann in einem aktuellen eXeLearning als .elpx.',
  'error.website-export':
    'Dies ist eine exportierte Website ohne Quelle (content.xml). Speichern Sie den Kurs in eXeLearning stattdessen als .elpx.',
  'error.breaks-rules': {
    one: 'Dieser Kurs verletzt die Regeln des Formats an {count} Stelle. {problem}',
    other: 'Dieser Kurs verletzt die Regeln des Formats an {count} Stellen. {problem}',
  },
  'error.not-exportable': {
    one: 'Der Kurs kann wegen eines Fehlers nicht exportiert werden. {problem}',
    other: 'Der Kurs kann wegen {count} Fehlern nicht exportiert werden. {problem}',
  },
  'error.bad-option': '„{value}“ ist kein gültiger Wert für {option}.',
  'error.internal': 'Der Player wurde unerwartet beendet ({problem}). Versuchen Sie es erneut.',
  'error.too-many-entries': 'Dieses Paket enthält mehr Dateien als die Grenze von {limit} (entries).',
  'error.xml-too-large': 'Die content.xml des Kurses überschreitet die Grenze von {limit} Bytes (xmlBytes).',
  'error.xml-too-deep':
    'Die content.xml des Kurses ist tiefer verschachtelt als die Grenze von {limit} Ebenen (xmlDepth).',
  'error.too-many-elements': 'Das XML des Kurses enthält mehr Elemente als die Grenze von {limit} (xmlElements).',
  'error.page-too-large': 'Mit „{name}“ überschritte diese Seite entpackt die Grenze von {limit} Bytes (pageGrowth).',
  'error.ratio-too-high': '„{name}“ würde beim Entpacken um mehr als das erlaubte {limit}-Fache wachsen (ratio).',
  'error.aborted': 'Das Laden wurde abgebrochen.',
} satisfies ErrorMessages;
