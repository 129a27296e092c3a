import './ui/styles';
import { ApolloProvider } from '@apollo/client/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { APP_PATH } from './api/addresses';
import { client } from './api/client';
import { App } from './app';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <ApolloProvider client={client}>
      <Router base={APP_PATH}>
        <App />
      </Router>
    </ApolloProvider>
  </StrictMode>,
);
