import { type Ui, UIS } from '../../model/model.js';
import type { Questions } from '../questions.js';

const UI_NAMES: Record<Ui, string> = {
  vue: 'Vue',
  angularjs: 'AngularJS (no longer maintained; for projects that have AngularJS code)',
};

export function askUi(questions: Questions, given: string | undefined, suggested?: Ui): Promise<Ui> {
  const choices = UIS.map((value) => ({ value, name: UI_NAMES[value] }));
  return questions.choose({ name: 'ui', message: 'Front end', given, default: suggested, choices });
}
