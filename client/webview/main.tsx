import '@vscode/codicons/dist/codicon.css';
import { render } from 'preact';
import { App } from './app';
import './styles/base.css';
import './styles/checkup.css';
import './styles/layout.css';
import './styles/map.css';
import './styles/stage.css';
import './styles/story.css';
import './styles/timeline.css';

render(<App />, document.getElementById('root') ?? document.body);
