import type { Linted } from '../lint/lint';
import type { Sources } from '../lint/trial';
import type { Project } from '../project/project';
import type { Place } from '../text/span';
import type { Location } from './protocol';

/** What the editor's features need from their host. Both lookups throw an InputError for a manifest that is unusable. */
export interface Analysis extends Sources {
  /** Without a variant, the one that the user has picked. */
  project(file: string, variant?: string | null): Project;
  /** All of an app's findings, once its code has been read and its journeys walked. */
  explored(project: Project): Promise<Linted>;
  locate(place: Place): Location;
  uriOf(file: string): string;
  fileOf(uri: string): string;
}
